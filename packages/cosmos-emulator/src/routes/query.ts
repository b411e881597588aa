import { renderDocument } from "../documents/render.js";
import type { Container } from "../model/container.js";
import { pageCharge } from "../protocol/charges.js";
import { failureReply, feedReply, type Reply } from "../protocol/reply.js";
import type { Request } from "../protocol/request.js";
import { badRequest, SUBSTATUS, throttled } from "../protocol/service-error.js";
import { type Paging, Query, type Row } from "../query/query.js";
import type { Action } from "./action.js";
import { withSession } from "./addressing.js";
import { readPaging, readQuery } from "./feed.js";
import { readScope, type Scope } from "./scope.js";

const CROSS_PARTITION_HEADER = "x-ms-documentdb-query-enablecrosspartition";

export function queryPlanReply(request: Request, container: Container): Reply {
  return { status: 200, headers: {}, body: planOf(Query.fromBody(request.body), container) };
}

/** A query, or a read of the document feed. */
export function queryAction(request: Request, container: Container): Action {
  const query = readQuery(request);
  const scope = readScope(request, container);
  const paging = readPaging(request);
  if (!scope.isChosen && request.isQuery) {
    if (scope.ranges.length > 1 && !request.flag(CROSS_PARTITION_HEADER) && fixedEpk(query, container) === undefined) {
      throw badRequest(`The query spans several ranges. Give a partition key, or set ${CROSS_PARTITION_HEADER}.`);
    }
    if (query.needsPlan) {
      const failure = badRequest("The client must run this query by its plan.", SUBSTATUS.needsQueryPlan);
      return { run: () => failureReply(failure, { additionalErrorInfo: planOf(query, container) }) };
    }
  }
  const range = scope.ranges.length === 1 ? scope.ranges[0] : undefined;
  return {
    target: scope.isChosen && range ? { container, range } : undefined,
    run: () => withSession(readPage(container, query, scope, paging), container, range),
  };
}

function readPage(container: Container, query: Query, scope: Scope, paging: Paging): Reply {
  const budgets = scope.ranges.map((range) => container.budgetOf(range));
  const waits = budgets.filter(({ isSpent }) => isSpent).map((budget) => budget.retryAfterMs(pageCharge(0)));
  if (waits.length > 0) return failureReply(throttled(Math.max(...waits)));
  const page = query.run(rowsIn(container, scope, paging.after), paging.maxItems);
  const charge = pageCharge(page.scannedBytes);
  for (const budget of budgets) budget.spend(charge / budgets.length);
  return { ...feedReply("Documents", container.rid, page.rows, page.continuation), charge };
}

function* rowsIn(container: Container, scope: Scope, after: number): Iterable<Row> {
  for (const document of container.table.scan(after)) {
    const { epk, name, sequence, body } = document;
    if (epk < scope.minInclusive || epk >= scope.maxExclusive || !name.startsWith(scope.namePrefix)) continue;
    yield { position: sequence, bytes: body.length, text: () => renderDocument(container, document) };
  }
}

function planOf(query: Query, container: Container): string {
  const epk = fixedEpk(query, container);
  const span = { min: epk ?? "", max: epk ?? "FF", isMinInclusive: true, isMaxInclusive: epk !== undefined };
  return JSON.stringify({ partitionedQueryExecutionInfoVersion: 2, queryInfo: query.describe(), queryRanges: [span] });
}

/** The EPK of the one key that a query can match, if its filter names one. */
function fixedEpk(query: Query, { keys }: Container): string | undefined {
  const values = keys.paths.map((path) => query.fixedValueAt(path));
  // 0 equals -0 in a filter, but they hash apart.
  return values.includes(undefined) || values.includes(0) ? undefined : keys.hash(values);
}
