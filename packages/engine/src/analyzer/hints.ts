import { warn } from "../common/warn.js";
import type { Expression } from "../plan/expression.js";
import type { Plan } from "../plan/plan.js";
import { coalesce, repartition, repartitionByRange } from "./transformations.js";

/** These choose how Spark runs a query, and never change its rows. */
const ADVICE = /^(broadcast(join)?|mapjoin|merge(join)?|shuffle_(merge|hash|replicate_nl)|rebalance)$/;

/** @param partitions The count for a hint that gives none. */
export function applyHint(plan: Plan, given: string, args: readonly (number | Expression)[], partitions: number): Plan {
  const name = given.toLowerCase();
  const count = args.find((arg) => typeof arg === "number");
  const keys = args.filter((arg) => typeof arg !== "number");
  if (name === "coalesce") return coalesce(plan, count ?? Number.NaN);
  if (name === "repartition") return repartition(plan, count ?? partitions, keys);
  if (name === "repartition_by_range") return repartitionByRange(plan, count ?? partitions, keys);
  if (!ADVICE.test(name)) warn("UNKNOWN_HINT", `The hint ${name.toUpperCase()} is not known, and has no effect.`);
  return plan;
}
