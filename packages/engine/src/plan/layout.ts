import { partsOf, type Resolved, type SortOrder } from "./expression.js";
import type { Plan } from "./plan.js";

/** How a plan's rows lie in partitions. */
export interface Layout {
  readonly partitions: number;
  /** Rows that agree on these are in one partition. */
  readonly clustering: readonly Resolved[];
  /** The order within each partition. */
  readonly ordering: readonly SortOrder[];
  /** The user chose this layout or depends on it, so a connector's mere preference does not change it. */
  readonly chosen: boolean;
}

const SINGLE: Layout = { partitions: 1, clustering: [], ordering: [], chosen: false };

// Each step of a plan asks for its child's layout, which would otherwise walk the whole chain every time.
const layouts = new WeakMap<Plan, Layout>();

export function layoutOf(plan: Plan): Layout {
  if (!layouts.has(plan)) layouts.set(plan, deriveLayout(plan));
  return layouts.get(plan)!;
}

function deriveLayout(plan: Plan): Layout {
  if (!("child" in plan)) return SINGLE;
  const child = layoutOf(plan.child);
  switch (plan.kind) {
    case "project":
      return { ...child, chosen: child.chosen || plan.values.some(readsPartitionId) };
    case "filter":
      return child;
    case "limit":
      return child.partitions === 1 ? child : SINGLE;
    case "sort":
      return { ...(plan.global ? SINGLE : child), ordering: plan.order, chosen: true };
    case "repartition":
      return { partitions: plan.count, clustering: plan.keys, ordering: [], chosen: true };
    case "coalesce":
      if (plan.count >= child.partitions) return { ...child, chosen: true };
      return { partitions: plan.count, clustering: child.clustering, ordering: [], chosen: true };
  }
}

function readsPartitionId(value: Resolved): boolean {
  return partsOf(value).some((part) => part.kind === "call" && part.name === "spark_partition_id");
}
