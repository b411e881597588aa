import type { JsonObject } from "../json/values.js";
import { badRequest } from "../protocol/service-error.js";
import { aggregateOf } from "../sql/aggregates.js";
import { constantPath, type Expression, type Select, shapeOf } from "../sql/ast.js";
import { documentAlias, isGrouped } from "../sql/compile-select.js";
import { rewrite } from "./rewrite.js";

/** What a client must be able to do to run a query over several ranges, by the names in its request for a plan. */
export function featuresOf(select: Select): string[] {
  const { projection, groupBy, orderBy } = select;
  const aggregates = selectedAggregates(select).flatMap(([, name]) => name ?? []);
  const needs = {
    Aggregate: aggregates.length > 0,
    MultipleAggregates: aggregates.length > 1,
    NonValueAggregate: aggregates.length > 0 && projection.kind !== "value",
    CountIf: aggregates.includes("CountIf"),
    CompositeAggregate: aggregates.length === 0 && groupBy.length === 0 && isGrouped(select),
    Distinct: select.distinct,
    GroupBy: groupBy.length > 0,
    OrderBy: orderBy.length > 0,
    MultipleOrderBy: orderBy.length > 1,
    Top: select.top !== undefined,
    OffsetAndLimit: select.window !== undefined,
  };
  return Object.entries(needs).flatMap(([feature, isNeeded]) => (isNeeded ? feature : []));
}

/** The `queryInfo` of a plan. `clientFeatures` is the client's list of what it can combine, if it sent one. */
export function describeQuery(select: Select, clientFeatures: string | undefined): JsonObject {
  const rewrittenQuery = rewrite(select);
  const known = clientFeatures?.split(",").map((feature) => feature.trim());
  const missing = known ? featuresOf(select).filter((feature) => !known.includes(feature)) : [];
  if (missing.length > 0) throw badRequest(`The query needs features that this client lacks: ${missing.join(", ")}.`);
  const hasSelectValue = select.projection.kind === "value";
  const aggregates = isGrouped(select) ? selectedAggregates(select) : [];
  const aliases = hasSelectValue ? [] : aggregates;
  const orderBy = isGrouped(select) ? [] : select.orderBy;
  return {
    distinctType: distinctType(select),
    top: select.top ?? null,
    offset: select.window?.offset ?? null,
    limit: select.window?.limit ?? null,
    dCountInfo: null,
    orderBy: orderBy.map(({ descending }) => (descending ? "Descending" : "Ascending")),
    orderByExpressions: orderBy.map(({ text }) => text),
    groupByExpressions: select.groupBy.map(({ text }) => text),
    groupByAliases: aliases.map(([alias]) => alias),
    aggregates: hasSelectValue ? aggregates.flatMap(([, name]) => name ?? []) : [],
    groupByAliasToAggregateType: Object.fromEntries(aliases),
    rewrittenQuery,
    hasSelectValue,
    hasNonStreamingOrderBy: false,
  };
}

/** The scalar that a filter demands at a path of the document; undefined if it demands none. */
export function fixedValueAt(select: Select, path: readonly string[]): unknown {
  const wanted = JSON.stringify([documentAlias(select), ...path]);
  const find = (term: Expression): unknown[] => {
    if (term.kind === "logical") return term.operator === "AND" ? term.operands.flatMap(find) : [];
    if (term.kind !== "binary" || term.operator !== "=") return [];
    const [constant, other] = term.left.kind === "literal" ? [term.left, term.right] : [term.right, term.left];
    return constant.kind === "literal" && JSON.stringify(constantPath(other)) === wanted ? [constant.value] : [];
  };
  return select.where && find(select.where.expression).find((value) => value === null || typeof value !== "object");
}

/** Each selected name, with the aggregate that it is, or null. */
function selectedAggregates({ projection }: Select): [string, string | null][] {
  if (projection.kind === "all") return [];
  const items = projection.kind === "list" ? projection.items : [{ ...projection, name: "" }];
  return items.map(({ name, expression }) => [name, aggregateOf(expression)?.planName ?? null]);
}

/** `Ordered` promises that equal results come together. */
function distinctType({ distinct, projection, orderBy: [key] }: Select): string {
  if (!distinct) return "None";
  const items = projection.kind === "list" ? projection.items : projection.kind === "value" ? [projection] : [];
  return key && items.length === 1 && shapeOf(items[0]!.expression) === shapeOf(key.expression)
    ? "Ordered"
    : "Unordered";
}
