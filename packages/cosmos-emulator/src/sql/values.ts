import { ExactNumber, plain } from "../json/exact.js";
import type { JsonObject } from "../json/values.js";

/** In the order in which they sort. */
const TYPES = ["undefined", "null", "boolean", "number", "string", "array", "object"] as const;
export type Type = (typeof TYPES)[number];

const SURROGATE_OR_ABOVE = /[\ud800-\uffff]/;

export function typeOf(value: unknown): Type {
  if (typeof value !== "object") return typeof value as Type;
  if (value === null) return "null";
  if (value instanceof ExactNumber) return "number";
  return Array.isArray(value) ? "array" : "object";
}

/** An object's own property or an array's item; undefined for any other pair. */
export function memberOf(owner: unknown, step: unknown): unknown {
  if (typeof step === "number") return Array.isArray(owner) ? owner[step] : undefined;
  const isThere = typeof step === "string" && typeOf(owner) === "object" && Object.hasOwn(owner as object, step);
  return isThere ? (owner as JsonObject)[step] : undefined;
}

/** A text that two values share exactly if they are equal. */
export function identity(value: unknown): string {
  const type = typeOf(value);
  if (type === "array") return `[${(value as unknown[]).map(identity).join(",")}]`;
  if (type !== "object") return type === "string" ? JSON.stringify(value) : String(plain(value));
  const names = Object.keys(value as object).sort();
  return `{${names.map((name) => `${JSON.stringify(name)}:${identity((value as JsonObject)[name])}`).join(",")}}`;
}

export function isSame(a: unknown, b: unknown): boolean {
  return a === b || ((typeof a === "object" || typeof b === "object") && identity(a) === identity(b));
}

/** Orders any two values: by type, and then by value. Arrays and objects get an order that is fixed but arbitrary. */
export function compareValues(a: unknown, b: unknown): number {
  const type = typeOf(a);
  if (type !== typeOf(b)) return TYPES.indexOf(type) - TYPES.indexOf(typeOf(b));
  if (type === "string") return compareStrings(a as string, b as string);
  if (type === "array" || type === "object") return compareStrings(identity(a), identity(b));
  return type === "undefined" ? 0 : Number(plain(a)) - Number(plain(b));
}

/** By code point, as UTF-8 sorts. JavaScript's own order differs only if both strings have units from D800 up. */
function compareStrings(a: string, b: string): number {
  if (a === b) return 0;
  if (SURROGATE_OR_ABOVE.test(a) && SURROGATE_OR_ABOVE.test(b)) {
    let at = 0;
    while (a[at] === b[at]) at++;
    return (a.codePointAt(at) ?? -1) - (b.codePointAt(at) ?? -1);
  }
  return a < b ? -1 : 1;
}

/** The first of each set of equal values. */
export function distinctBy<T>(items: readonly T[], value: (item: T) => unknown): T[] {
  const seen = new Set<string>();
  return items.filter((item) => seen.size < seen.add(identity(value(item))).size);
}
