import { partsOf, type Resolved, type SortOrder, valuesOf, type WindowCall } from "./expression.js";
import { type Plan, type PlanOf, perNode } from "./plan.js";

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

export const SINGLE: Layout = { partitions: 1, clustering: [], ordering: [], chosen: false };

export const layoutOf: (plan: Plan) => Layout = perNode((plan) => {
  if (plan.kind === "table") return plan.layout;
  if (plan.kind === "union") return unionLayout(plan.inputs.map(layoutOf));
  if (!("child" in plan)) return SINGLE;
  const child = layoutOf(plan.child);
  switch (plan.kind) {
    case "project":
      return child.chosen || !plan.values.some(readsPartitionId) ? child : { ...child, chosen: true };
    case "alias":
    case "filter":
    case "sample":
    case "generate":
      return child;
    case "limit":
    case "offset":
      return child.partitions === 1 ? child : SINGLE;
    case "sort":
      return { ...(plan.global ? SINGLE : child), ordering: plan.order, chosen: true };
    case "repartition":
      return { partitions: plan.count, clustering: plan.keys, ordering: [], chosen: true };
    case "repartitionByRange":
      return { partitions: plan.count, clustering: valuesOf(plan.order), ordering: [], chosen: true };
    case "coalesce":
      if (plan.count >= child.partitions) return { ...child, chosen: true };
      return { partitions: plan.count, clustering: child.clustering, ordering: [], chosen: true };
    case "map":
      return { ...child, clustering: [], ordering: [], chosen: true };
    case "window":
      if (!spansAllRows(plan)) return SINGLE;
      return { ...SINGLE, ordering: windowOrder(plan) ?? (child.partitions === 1 ? child.ordering : []) };
    case "aggregate":
    case "distinct":
      return SINGLE;
  }
});

/** Whether it is a step of windows that are not partitioned. Its rows have an order, even if no column of it is read. */
export const spansAllRows = (plan: Plan): boolean =>
  plan.kind === "window" && plan.values.every((value) => value.kind === "window" && value.partitionBy.length === 0);

/** As in Spark, a window over all the rows leaves them in its order. */
export function windowOrder(plan: PlanOf<"window">): readonly SortOrder[] | undefined {
  const windows = plan.values as readonly WindowCall[];
  return spansAllRows(plan) ? windows.findLast(({ orderBy }) => orderBy.length > 0)?.orderBy : undefined;
}

// Inputs that nobody has partitioned stay one stream of rows, in order.
function unionLayout(inputs: readonly Layout[]): Layout {
  if (inputs.every(({ partitions }) => partitions === 1)) return { ...SINGLE, chosen: inputs.some((i) => i.chosen) };
  return { ...SINGLE, partitions: inputs.reduce((sum, { partitions }) => sum + partitions, 0), chosen: true };
}

function readsPartitionId(value: Resolved): boolean {
  if (value.kind === "attribute") return false;
  return partsOf(value).some((part) => part.kind === "call" && part.name === "spark_partition_id");
}
