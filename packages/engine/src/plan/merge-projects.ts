import type { Attribute, Resolved } from "./expression.js";
import { attributesOf } from "./expression.js";
import type { PlanOf } from "./plan.js";

/**
 * One projection for a run of them, as far down as none computes with a column that the next has computed.
 * A `withColumn` for each of a wide frame's columns would otherwise cost the square of their number.
 */
export function mergeProjects(top: PlanOf<"project">): PlanOf<"project"> {
  let { child, values } = top;
  while (child.kind === "project") {
    const lower = child;
    const definitions = new Map(lower.output.map((attribute, index) => [attribute, lower.values[index]!]));
    const operands = attributesOf(values.filter((value) => value.kind !== "attribute"));
    if ([...operands].some((attribute) => definitions.get(attribute) !== attribute)) break;
    values = values.map((value): Resolved => definitions.get(value as Attribute) ?? value);
    child = lower.child;
  }
  return { ...top, child, values };
}
