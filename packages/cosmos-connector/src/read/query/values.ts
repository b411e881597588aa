import { pathFinder } from "../pages/json-bytes.js";

const TYPE_ORDER = ["undefined", "null", "boolean", "number", "string", "array", "object"];

const SURROGATE_OR_ABOVE = /[\ud800-\uffff]/;

const rankOf = (value: unknown) =>
  TYPE_ORDER.indexOf(value === null ? "null" : Array.isArray(value) ? "array" : typeof value);

/** The service's order: by type, and then by value. Arrays are all equal, and so are objects. */
export function compareValues(a: unknown, b: unknown): number {
  const byType = rankOf(a) - rankOf(b);
  if (byType !== 0 || typeof a === "object" || a === b) return byType;
  // The service orders strings as UTF-8 does, and JavaScript as UTF-16. They differ only from U+D800 up.
  if (typeof a === "string" && SURROGATE_OR_ABOVE.test(a)) return Buffer.from(a).compare(Buffer.from(b as string));
  return (a as string) < (b as string) ? -1 : 1;
}

/** The same text for equal JSON values, whatever the order of their properties. */
export function canonical(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(canonical)}]`;
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const members = Object.entries(value).map(([name, member]) => `${JSON.stringify(name)}:${canonical(member)}`);
  return `{${members.sort()}}`;
}

/** Makes a function that gives the text at a path within a row, so that its numbers keep their digits. */
export function textFinder(...path: string[]): (row: string) => string | undefined {
  const find = pathFinder(path);
  return (row) => find(Buffer.from(row), 0)?.toString();
}
