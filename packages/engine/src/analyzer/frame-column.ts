import { AnalysisError } from "../common/errors.js";
import { type Attribute, type Resolved, rewrite } from "../plan/expression.js";
import type { Plan } from "../plan/plan.js";
import { childrenOf } from "../plan/tree.js";
import type { Scope } from "./scope.js";

export const originOf = (column: Attribute): number => column.origin ?? column.id;

/** A value of `frame`, in terms of the columns that later steps have made of that frame's. */
export function follow(value: Resolved, frame: Plan | undefined, scope: Scope): Resolved {
  return rewrite(value, (part) => (part.kind === "attribute" ? followColumn(part, frame, scope) : undefined));
}

function followColumn(column: Attribute, frame: Plan | undefined, scope: Scope): Attribute {
  const [own = [], ...leftBehind] = scope.columns;
  const copies = new Map<number, Attribute>();
  for (const columns of [own, scope.hidden ?? [], ...leftBehind])
    for (const copy of columns)
      if (originOf(copy) === originOf(column) && !copies.has(copy.id)) copies.set(copy.id, copy);
  const same = copies.get(column.id);
  if (same && copies.size === 1) return same;
  // Where both sides of a join descend from the frame, the nearer is meant: df, rather than df.filter(...).
  const ranked = [...copies.values()]
    .map((copy) => ({ copy, steps: distance(copy.id, column.id, frame, scope.plans ?? []) }))
    .filter(({ steps }) => steps < Infinity)
    .sort((a, b) => a.steps - b.steps);
  if (ranked.length > 1 && ranked[0]!.steps === ranked[1]!.steps) {
    throw new AnalysisError(
      "AMBIGUOUS_COLUMN_REFERENCE",
      `The column "${column.name}" is on both sides of a self-join. Name the sides with df.alias("a") and df.alias("b"), and use col("a.${column.name}").`,
    );
  }
  const found = ranked[0]?.copy ?? same;
  if (found) return found;
  throw new AnalysisError(
    "UNRESOLVED_COLUMN",
    `The column "${column.name}" belongs to another DataFrame, or was replaced. Use col("${column.name}").`,
  );
}

/** How many steps lie between the plans' column `from` and the frame's column `to`, if one was made of the other. */
function distance(from: number, to: number, frame: Plan | undefined, plans: readonly Plan[]): number {
  const seen = new Map<Plan, Set<number>>();
  const queue = plans.map((plan) => ({ plan, id: from, steps: 0 }));
  for (const { plan, id, steps } of queue) {
    if (plan === frame && id === to) return steps;
    if (seen.get(plan)?.has(id)) continue;
    seen.set(plan, (seen.get(plan) ?? new Set<number>()).add(id));
    if (plan.kind === "project" && plan.renews) {
      const before = plan.values[plan.output.findIndex((column) => column.id === id)] as Attribute | undefined;
      if (before) queue.push({ plan: plan.child, id: before.id, steps });
    } else {
      const children = plan.kind === "union" ? plan.inputs.slice(0, 1) : childrenOf(plan);
      for (const child of children) queue.push({ plan: child, id, steps: steps + 1 });
    }
  }
  return Infinity;
}
