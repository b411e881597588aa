import type { Expression } from "../plan/expression.js";

const LONG_CHAIN = 64;

/** Joins items two by two, in order, so that thousands of them make a shallow tree. There is at least one. */
export function inHalves<T>(items: readonly T[], join: (left: T, right: T) => T): T {
  const middle = items.length >> 1;
  return middle === 0 ? items[0]! : join(inHalves(items.slice(0, middle), join), inHalves(items.slice(middle), join));
}

/** A long chain of AND or of OR, such as a loop builds, as a shallow tree with the same meaning. */
export function balanced(expression: Expression): Expression {
  if (expression.kind !== "call" || (expression.name !== "and" && expression.name !== "or")) return expression;
  const terms: Expression[] = [];
  let rest: Expression = expression;
  for (; rest.kind === "call" && rest.name === expression.name && rest.args.length === 2; rest = rest.args[0]!)
    terms.push(rest.args[1]!);
  if (terms.length < LONG_CHAIN) return expression;
  return inHalves([rest, ...terms.reverse()], (left, right) => ({ ...expression, args: [left, right] }));
}
