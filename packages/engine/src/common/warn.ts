/** Reports something that is allowed but probably a mistake. Listen with `process.on("warning")`. */
export function warn(code: string, message: string): void {
  process.emitWarning(message, { type: "UrsidWarning", code });
}
