import { badRequest, unsupported } from "../../protocol/service-error.js";
import { AGGREGATES } from "../aggregates.js";
import { type Evaluator, NOW_SLOT } from "../names.js";
import { typeOf } from "../values.js";
import { COLLECTION_FUNCTIONS } from "./collections.js";
import { DATE_FUNCTIONS } from "./dates.js";
import { MATH_FUNCTIONS } from "./math.js";
import { STRING_FUNCTIONS } from "./strings.js";
import { TYPE_FUNCTIONS } from "./types.js";

const TABLES = [COLLECTION_FUNCTIONS, DATE_FUNCTIONS, MATH_FUNCTIONS, STRING_FUNCTIONS, TYPE_FUNCTIONS];
const FUNCTIONS = new Map(TABLES.flatMap((table) => Object.entries(table)));

export function compileCall(name: string, args: readonly Evaluator[]): Evaluator {
  if (AGGREGATES.has(name)) throw badRequest(`${name} can stand only in a select list, and in no other aggregate.`);
  const definition = FUNCTIONS.get(name);
  if (!definition) throw unsupported(`the function ${name}`);
  const { parameters, readsClock } = definition;
  const run = definition.run as (...args: unknown[]) => unknown;
  const min = parameters.filter((parameter) => !/[?*]$/.test(parameter)).length;
  const max = parameters.at(-1)?.endsWith("*") ? Infinity : parameters.length;
  if (args.length < min || args.length > max) {
    const count = min === max ? min : `${min} ${max === Infinity ? "or more" : `to ${max}`}`;
    throw badRequest(`${name} takes ${count} argument(s), but has ${args.length}.`);
  }
  if (readsClock) return (frame) => run(frame[NOW_SLOT]);
  const tests = args.map((_, i) => acceptor((parameters[i] ?? parameters.at(-1)!).replace(/[?*]$/, "")));
  return (frame) => {
    const values = args.map((arg) => arg(frame));
    return values.every((value, i) => tests[i]!(value)) ? run(...values) : undefined;
  };
}

function acceptor(kind: string): (value: unknown) => boolean {
  if (kind === "any") return () => true;
  if (kind === "value") return (value) => value !== undefined;
  return kind === "integer" ? Number.isInteger : (value) => typeOf(value) === kind;
}
