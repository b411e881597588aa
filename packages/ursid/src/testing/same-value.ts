import { types } from "node:util";
import type { DataType } from "@ursid/engine";

export interface Tolerance {
  readonly rtol: number;
  readonly atol: number;
}

const isFractional = (type: DataType) => ["float", "double", "decimal"].includes(type.kind);
const isObject = (value: unknown): value is Record<string, unknown> => typeof value === "object" && value !== null;
const entriesOf = (value: object) => (types.isMap(value) ? [...value] : Object.entries(value));

/** Whether a collected value of this type is the expected one. Only fractional types have a tolerance. */
export function sameValue(actual: unknown, expected: unknown, type: DataType, tolerance: Tolerance): boolean {
  if (actual == null || expected == null) return actual == null && expected == null;
  if (isFractional(type)) {
    if (typeof expected !== "number" && (type.kind !== "decimal" || isObject(expected))) return false;
    const [found, wanted] = [Number(actual), Number(expected)];
    if (!Number.isFinite(wanted)) return Object.is(found, wanted);
    // A long decimal is text, and differs by more than its doubles show.
    if (tolerance.atol + tolerance.rtol === 0 && typeof actual === "string") return actual === String(expected);
    return Math.abs(found - wanted) <= tolerance.atol + tolerance.rtol * Math.abs(wanted);
  }
  if (!isObject(actual) || !isObject(expected)) return exactText(actual) === exactText(expected);
  switch (type.kind) {
    case "array":
      return (
        Array.isArray(actual) &&
        Array.isArray(expected) &&
        actual.length === expected.length &&
        actual.every((item, index) => sameValue(item, expected[index], type.elementType, tolerance))
      );
    case "struct":
      return (
        Object.keys(expected).every((name) => Object.hasOwn(actual, name)) &&
        type.fields.every(({ name, dataType }) => sameValue(actual[name], own(expected, name), dataType, tolerance))
      );
    case "map": {
      const wanted = new Map(entriesOf(expected).map(([key, value]) => [exactText(key), value]));
      const matches = ([key, value]: readonly unknown[]) =>
        wanted.has(exactText(key)) && sameValue(value, wanted.get(exactText(key)), type.valueType, tolerance);
      return entriesOf(actual).length === wanted.size && entriesOf(actual).every(matches);
    }
    default:
      return exactText(actual) === exactText(expected);
  }
}

export const own = (record: object, name: string): unknown =>
  Object.hasOwn(record, name) ? record[name as keyof object] : null;

/** Text that is the same for values that are. */
export function exactText(value: unknown): string {
  if (value == null) return "null";
  if (typeof value === "number" || typeof value === "bigint") return String(value);
  if (!isObject(value)) return JSON.stringify(value);
  if (types.isDate(value)) return `date ${value.getTime()}`;
  if (types.isUint8Array(value)) return `bytes ${Buffer.from(value).toString("hex")}`;
  if (Array.isArray(value)) return `[${value.map((item) => exactText(item))}]`;
  return `{${entriesOf(value)
    .map((entry) => exactText(entry))
    .sort()}}`;
}
