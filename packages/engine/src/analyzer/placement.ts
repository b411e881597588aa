import { AnalysisError } from "../common/errors.js";
import { FUNCTIONS } from "../functions/registry.js";
import { type Call, type FieldAccess, operandsOf, partsOf, type Resolved } from "../plan/expression.js";
import { describe } from "./describe.js";

const kindOf = (value: Resolved) => (value.kind === "call" ? FUNCTIONS[value.name]!.kind : undefined);

export const isAggregate = (value: Resolved): boolean => kindOf(value) === "aggregate";
export const isGenerator = (value: Resolved): boolean => kindOf(value) === "generator";
export const hasAggregate = (value: Resolved): boolean =>
  value.kind !== "attribute" && partsOf(value).some(isAggregate);

/** Whether it is one of a generator's columns, as a select list holds them. */
export const isGenerated = (value: Resolved): value is FieldAccess & { child: Call } =>
  value.kind === "field" && isGenerator(value.child);

export const isVolatile = (value: Resolved): boolean =>
  partsOf(value).some((part) => part.kind === "udf" || (part.kind === "call" && FUNCTIONS[part.name]!.volatile));

const CODES = {
  "a filter": ["INVALID_WHERE_CONDITION", "WINDOW_FUNCTION_NOT_ALLOWED_IN_CLAUSE"],
  "a grouping key": ["GROUP_BY_AGGREGATE", "UNSUPPORTED_EXPR_FOR_OPERATOR"],
  "an aggregate": ["NESTED_AGGREGATE_FUNCTION", "UNSUPPORTED_EXPR_FOR_OPERATOR"],
} as Readonly<Record<string, readonly [aggregate: string, window: string]>>;

/** Refuses what is not a function of one row. `place` ends the sentence "... cannot be in". */
export function checkPlain<T extends Resolved>(value: T, place: string): T {
  for (const part of partsOf(value)) {
    if (isGenerator(part)) {
      throw new AnalysisError(
        "UNSUPPORTED_GENERATOR",
        `${describe(part)} makes rows, so it must be a whole column of a select, and cannot be in ${place}.`,
      );
    }
    if (part.kind !== "window" && !isAggregate(part)) continue;
    throw new AnalysisError(
      CODES[place]?.[part.kind === "window" ? 1 : 0] ?? "UNSUPPORTED_EXPR_FOR_OPERATOR",
      `${describe(part)} needs many rows, so it cannot be in ${place}. Make it a column in an earlier step.`,
    );
  }
  return value;
}

export function checkOperands(value: Resolved, place: string): void {
  for (const operand of operandsOf(value)) checkPlain(operand, place);
}
