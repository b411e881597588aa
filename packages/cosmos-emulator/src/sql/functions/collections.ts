import { distinctBy, isSame, memberOf, typeOf } from "../values.js";
import { type Definition, define } from "./define.js";

function holds(items: readonly unknown[], value: unknown): boolean {
  return items.some((item) => isSame(item, value));
}

function hasMembersOf(item: unknown, part: object): boolean {
  return (
    typeOf(item) === "object" && Object.entries(part).every(([name, value]) => isSame(memberOf(item, name), value))
  );
}

function asSet(items: readonly unknown[]): unknown[] {
  return distinctBy(items, (item) => item);
}

export const COLLECTION_FUNCTIONS: Record<string, Definition> = {
  ARRAY_CONCAT: define(["array", "array", "array*"], (...arrays) => arrays.flat()),
  ARRAY_CONTAINS: define(["array", "value", "boolean?"], (items, value, inPart) =>
    inPart && typeOf(value) === "object"
      ? items.some((item) => hasMembersOf(item, value as object))
      : holds(items, value),
  ),
  ARRAY_CONTAINS_ALL: define(["array", "any*"], (items, ...values) => values.every((value) => holds(items, value))),
  ARRAY_CONTAINS_ANY: define(["array", "any*"], (items, ...values) => values.some((value) => holds(items, value))),
  ARRAY_LENGTH: define(["array"], (items) => items.length),
  ARRAY_SLICE: define(["array", "number", "number?"], (items, start, length = Infinity) =>
    items.slice(start).slice(0, Math.max(length, 0)),
  ),
  CHOOSE: define(["integer", "any", "any*"], (index, ...values) => values[index - 1]),
  OBJECTTOARRAY: define(["object"], (object) => Object.entries(object).map(([k, v]) => ({ k, v }))),
  SETINTERSECT: define(["array", "array"], (a, b) => asSet(b.filter((item) => holds(a, item)))),
  SETUNION: define(["array", "array"], (a, b) => asSet([...a, ...b])),
};
