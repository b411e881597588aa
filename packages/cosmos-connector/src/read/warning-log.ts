import { warn } from "@ursid/engine";
import type { Warning } from "./protocol.js";

const MAX_WARNINGS = 20;

/** Makes a function that reports each warning once, however many tasks and actions give it. */
export function warningLog(): (warning: Warning) => void {
  const seen = new Set<string>();
  return ({ code, message }) => {
    if (seen.size === MAX_WARNINGS || seen.has(message)) return;
    seen.add(message);
    warn(code, seen.size === MAX_WARNINGS ? `${message} Further warnings of this read are not shown.` : message);
  };
}
