// A client runs a query over several ranges by sending each a rewritten one, whose results it knows how to combine.

import { badRequest } from "../protocol/service-error.js";
import { aggregateOf, hasAggregate } from "../sql/aggregates.js";
import type { Select, Written } from "../sql/ast.js";
import { documentAlias, isGrouped } from "../sql/compile-select.js";

/** A client that resumes a sorted query puts a filter of its own here. */
const RESUME_FILTER = "{documentdb-formattableorderbyquery-filter}";

/** The query for each range; `""` if it is the query as it stands. */
export function rewrite(select: Select): string {
  if (isGrouped(select)) return rewriteGrouped(select);
  if (select.orderBy.length > 0) return rewriteSorted(select);
  if (!select.window) return "";
  const head = `SELECT ${select.distinct ? "DISTINCT " : ""}${topOf(select)}VALUE ${payloadOf(select)}`;
  return `${head} ${select.fromText}${whereOf([select.where?.text])}`;
}

function rewriteGrouped(select: Select): string {
  const { projection, groupBy, fromText, where } = select;
  const tail = fromText + whereOf([where?.text]);
  const payload =
    projection.kind === "value" && aggregateOf(projection.expression)
      ? `[${partialOf(projection)}]`
      : payloadOf(select, partialOf);
  if (groupBy.length === 0)
    return `SELECT ${projection.kind === "value" ? `VALUE ${payload}` : `${payload} AS payload`} ${tail}`;
  const keys = groupBy.map(({ text }) => text).join(", ");
  return `SELECT ${itemsOf(groupBy)} AS groupByItems, ${payload} AS payload ${tail} GROUP BY ${keys}`;
}

function rewriteSorted(select: Select): string {
  const { projection, orderBy, fromText, where, distinct } = select;
  const alias = documentAlias(select);
  const payload = payloadOf(select);
  if ([payload, fromText, where?.text].some((text) => text?.includes(RESUME_FILTER))) {
    throw badRequest(`Clients would replace the text ${RESUME_FILTER}. Pass it as a parameter.`);
  }
  const columns = `${alias ? `${alias}._rid, ` : ""}${itemsOf(orderBy)} AS orderByItems, ${payload} AS payload`;
  const filter = whereOf([
    where?.text,
    RESUME_FILTER,
    projection.kind === "value" ? `IS_DEFINED(${payload})` : undefined,
  ]);
  const keys = orderBy.map(({ text, descending }) => `${text} ${descending ? "DESC" : "ASC"}`).join(", ");
  // Duplicates go only on the client, so under DISTINCT no number of rows is enough.
  return `SELECT ${distinct ? "" : topOf(select)}${columns} ${fromText}${filter} ORDER BY ${keys}`;
}

/** The select list as one expression. */
function payloadOf({ projection, sources }: Select, write = ({ text }: Written) => text): string {
  if (projection.kind === "all") return sources[0]!.alias;
  if (projection.kind === "value") return write(projection);
  return `{${projection.items.map((item) => `${JSON.stringify(item.name)}: ${write(item)}`).join(", ")}}`;
}

function partialOf({ expression, text }: Written): string {
  const aggregate = aggregateOf(expression);
  if (aggregate && expression.kind === "call") return aggregate.partial(expression.argsText);
  if (!hasAggregate(expression)) return text;
  throw badRequest(`Over several partitions an aggregate must stand by itself in the select list, unlike in ${text}.`);
}

function itemsOf(keys: readonly Written[]): string {
  return `[${keys.map(({ text }) => `{"item": ${text}}`).join(", ")}]`;
}

function topOf({ top, window }: Select): string {
  const count = window ? Math.min(window.offset + window.limit, 2 ** 31 - 1) : top;
  return count === undefined ? "" : `TOP ${count} `;
}

function whereOf(filters: readonly (string | undefined)[]): string {
  const terms = filters.flatMap((text) => (text === undefined ? [] : `(${text})`));
  return terms.length > 0 ? ` WHERE ${terms.join(" AND ")}` : "";
}
