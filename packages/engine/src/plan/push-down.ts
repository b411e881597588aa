import {
  type Attribute,
  attributesOf,
  conjunctsOf,
  idsOf,
  partsOf,
  type Resolved,
  readsRowId,
  rewrite,
} from "./expression.js";
import { definitionsOf, neededColumns } from "./needed-columns.js";
import type { JoinType, Plan, PlanOf } from "./plan.js";
import { expressionsOf, inputsOf, nodesOf } from "./tree.js";

/** What a plan needs of a connector's scan. A connector may give more, since the plan keeps its own steps. */
export interface ScanRequest extends Demand {
  readonly columns: readonly Attribute[];
}

interface Demand {
  /** Only rows for which all of these are true matter. */
  readonly filters: readonly Resolved[];
  /** Only this many rows matter, of those that pass every one of the filters. */
  readonly limit?: number | undefined;
}

const EVERYTHING: Demand = { filters: [] };

// Taking rows from the other side would turn matched rows into unmatched ones.
const FILTERS_LEFT: readonly JoinType[] = ["inner", "cross", "left", "semi", "anti"];
const FILTERS_RIGHT: readonly JoinType[] = ["inner", "cross", "right"];

export function scanRequests(plan: Plan, wanted = plan.output): Map<PlanOf<"source">, ScanRequest> {
  const columns = neededColumns(plan, wanted);
  const demands = new Map<Plan, Demand>([[plan, EVERYTHING]]);
  const requests = new Map<PlanOf<"source">, ScanRequest>();
  for (const node of nodesOf(plan).reverse()) {
    const demand = demands.get(node)!;
    if (node.kind === "source") requests.set(node, { ...demand, columns: columns.get(node)! });
    // A node with several readers must serve them all.
    for (const [index, input] of inputsOf(node).entries())
      demands.set(input, demands.has(input) ? EVERYTHING : passDown(node, demand, index));
  }
  return requests;
}

function passDown(node: Plan, demand: Demand, index: number): Demand {
  // The number of a row depends on all the rows before it.
  if (expressionsOf(node).some(readsRowId))
    return node.kind === "project" && demand.filters.length === 0 ? demand : EVERYTHING;
  const { filters, limit } = demand;
  if (node.kind === "union") {
    const input = node.inputs[index]!;
    return translate(demand, new Map(node.output.map(({ id }, position) => [id, input.output[position]!])));
  }
  if (node.kind === "join" && index < 2) {
    const passes = (index === 0 ? FILTERS_LEFT : FILTERS_RIGHT).includes(node.type);
    return passes ? within(filters, index === 0 ? node.left : node.right) : EVERYTHING;
  }
  if (index > 0) return EVERYTHING;
  switch (node.kind) {
    case "alias":
      return demand;
    case "project":
      return translate(demand, definitionsOf(node));
    case "filter": {
      const own = conjunctsOf(node.condition);
      const plain = own.filter((condition) => partsOf(condition).every(isPlain));
      return { filters: [...plain, ...filters], limit: plain.length === own.length ? limit : undefined };
    }
    case "limit":
      return { filters: [], limit: node.count };
    case "sort":
      return { filters };
    case "generate":
      return within(filters, node.child);
    // Dealing rows out in turn depends on which rows there are.
    case "repartition":
      return node.keys.length > 0 ? { filters } : EVERYTHING;
    default:
      return EVERYTHING;
  }
}

const isPlain = (part: Resolved) => !["subquery", "outer", "udf"].includes(part.kind);

function within(filters: readonly Resolved[], input: Plan): Demand {
  const ids = idsOf(input.output);
  return { filters: filters.filter((filter) => attributesOf([filter]).every(({ id }) => ids.has(id))) };
}

/** The demand in terms of the step's input. Only filters on columns or fields that are passed on survive. */
function translate({ filters, limit }: Demand, definitions: ReadonlyMap<number, Resolved>): Demand {
  const isPath = (value: Resolved): boolean =>
    value.kind === "attribute" || (value.kind === "field" && isPath(value.child));
  const kept = filters
    .filter((filter) => attributesOf([filter]).every(({ id }) => isPath(definitions.get(id)!)))
    .map((filter) => rewrite(filter, (part) => (part.kind === "attribute" ? definitions.get(part.id) : undefined)));
  return { filters: kept, limit: kept.length === filters.length ? limit : undefined };
}
