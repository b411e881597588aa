import { parseExact, stringify } from "../../json/exact.js";
import { type Type, typeOf } from "../values.js";
import { type Definition, define } from "./define.js";

function is(...types: readonly Type[]): Definition {
  return define(["any"], (value) => types.includes(typeOf(value)));
}

/** Reads a string as JSON of one type. */
function stringTo(type: Type): Definition {
  return define(["string"], (text) => {
    try {
      const value = parseExact(text);
      return typeOf(value) === type ? value : undefined;
    } catch {
      return undefined;
    }
  });
}

export const TYPE_FUNCTIONS: Record<string, Definition> = {
  IS_ARRAY: is("array"),
  IS_BOOL: is("boolean"),
  IS_DEFINED: define(["any"], (value) => value !== undefined),
  IS_FINITE_NUMBER: define(["any"], Number.isFinite),
  IS_INTEGER: define(["any"], (value) => Number.isInteger(value) && Math.abs(value as number) <= 2 ** 63),
  IS_NULL: is("null"),
  IS_NUMBER: is("number"),
  IS_OBJECT: is("object"),
  IS_PRIMITIVE: is("null", "boolean", "number", "string"),
  IS_STRING: is("string"),
  IIF: define(["any", "any", "any"], (test, yes, no) => (test === true ? yes : no)),
  STRINGTOARRAY: stringTo("array"),
  STRINGTOBOOLEAN: stringTo("boolean"),
  STRINGTONULL: stringTo("null"),
  STRINGTONUMBER: stringTo("number"),
  STRINGTOOBJECT: stringTo("object"),
  TOSTRING: define(["value"], (value) => (typeof value === "object" ? stringify(value) : String(value))),
};
