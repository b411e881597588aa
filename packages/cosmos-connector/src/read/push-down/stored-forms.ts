import type { KeyValue } from "@ursid/partition-key";

/** Whether the service compares strings with this one as the engine does. */
export function isComparable(text: string, ordered: boolean): boolean {
  // U+FFFD may have been read from a lone surrogate. From U+D800 up, UTF-8 and UTF-16 differ in their order.
  return ordered ? !/[\ud800-\uffff]/.test(text) : text.isWellFormed() && !text.includes("\ufffd");
}

/**
 * The values that a string column shows as one of these texts, in a list for each type that has any. Undefined if
 * an array or an object might be shown so.
 */
export function storedForms(texts: readonly string[]): KeyValue[][] | undefined {
  const numbers = texts.filter((text) => /^-?\d+(\.\d+)?([eE][+-]?\d+)?$/.test(text)).map(Number);
  if (texts.some((text) => /^[[{]/.test(text)) || !numbers.every(Number.isFinite)) return undefined;
  const booleans = texts.filter((text) => text === "true" || text === "false").map((text) => text === "true");
  return [[...texts], numbers, booleans].filter((values) => values.length > 0);
}
