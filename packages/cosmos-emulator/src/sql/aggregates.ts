import { plain } from "../json/exact.js";
import type { Expression } from "./ast.js";
import { compareValues } from "./values.js";

/** Folds the values of a group. It is never given undefined. */
export interface Accumulator {
  add(value: unknown): void;
  result(): unknown;
}

interface Aggregate {
  /** Its name in a query plan. */
  readonly planName: string;
  create(): Accumulator;
  /** What to ask of each range, so that a client can combine the answers. `operand` is the argument's text, in brackets. */
  partial(operand: string): string;
}

export const AGGREGATES = new Map<string, Aggregate>(
  Object.entries({
    COUNT: { planName: "Count", create: () => counter(() => true), partial: (x) => `{"item": COUNT${x}}` },
    COUNTIF: {
      planName: "CountIf",
      create: () => counter((value) => value === true),
      partial: (x) => `{"item": COUNTIF${x}}`,
    },
    SUM: { planName: "Sum", create: () => adder((sum) => sum), partial: (x) => `{"item": SUM${x}}` },
    AVG: {
      planName: "Average",
      create: () => adder((sum, count) => (count > 0 ? sum / count : undefined)),
      partial: (x) => `{"item": {"sum": SUM${x}, "count": COUNT${x}}}`,
    },
    MIN: extreme("Min", -1),
    MAX: extreme("Max", 1),
  } satisfies Record<string, Aggregate>),
);

export function aggregateOf(expression: Expression): Aggregate | undefined {
  return expression.kind === "call" ? AGGREGATES.get(expression.name) : undefined;
}

/** Whether a part of a query has an aggregate of its own, not one of a subquery. */
export function hasAggregate(node: unknown): boolean {
  if (typeof node !== "object" || node === null) return false;
  const expression = node as Expression;
  if (expression.kind === "literal" || expression.kind === "subquery") return false;
  return aggregateOf(expression) !== undefined || Object.values(node).some(hasAggregate);
}

function counter(counts: (value: unknown) => boolean): Accumulator {
  let count = 0;
  return {
    add(value) {
      if (counts(value)) count++;
    },
    result: () => count,
  };
}

/** One value that is no number makes the result undefined. */
function adder(finish: (sum: number, count: number) => number | undefined): Accumulator {
  let sum: number | undefined = 0;
  let count = 0;
  return {
    add(value) {
      const number = plain(value);
      sum = sum !== undefined && typeof number === "number" ? sum + number : undefined;
      count++;
    },
    result: () => (sum === undefined ? undefined : finish(sum, count)),
  };
}

/** Scalars of any type compare; one array or object makes the result undefined. */
function extreme(planName: string, sign: number): Aggregate {
  const [call, field] = [planName.toUpperCase(), planName.toLowerCase()];
  return {
    planName,
    partial: (x) => `{"item": ${call}${x}, "item2": {"${field}": ${call}${x}, "count": COUNT${x}}}`,
    create() {
      let best: unknown;
      let isSpoilt = false;
      return {
        add(value) {
          if (value !== null && typeof plain(value) === "object") isSpoilt = true;
          else if (best === undefined || compareValues(value, best) * sign > 0) best = value;
        },
        result: () => (isSpoilt ? undefined : best),
      };
    },
  };
}
