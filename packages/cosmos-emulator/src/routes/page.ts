import type { Container } from "../model/container.js";
import type { Range } from "../model/range.js";
import { pageCharge } from "../protocol/charges.js";
import { failureReply, type Reply } from "../protocol/reply.js";
import type { Request } from "../protocol/request.js";
import { throttled } from "../protocol/service-error.js";
import type { Action } from "./action.js";
import { withSession } from "./addressing.js";
import type { Scope } from "./scope.js";

const QUOTA = "documentSize=51200;documentsSize=52428800;documentsCount=-1;collectionSize=52428800;";

/** Reads a page of a query or a feed, at the cost of the ranges in its scope. */
export function pageAction(request: Request, container: Container, scope: Scope, read: () => Reply): Action {
  const range = scope.ranges.length === 1 ? scope.ranges[0] : undefined;
  const run = (): Reply => {
    const budgets = scope.ranges.map((touched) => container.budgetOf(touched));
    const waits = budgets.filter(({ isSpent }) => isSpent).map((budget) => budget.retryAfterMs(pageCharge(0)));
    if (waits.length > 0) return failureReply(throttled(Math.max(...waits)));
    const reply = read();
    for (const budget of budgets) budget.spend(reply.charge! / budgets.length);
    return withUsage(reply, request, container, scope.ranges);
  };
  return {
    target: scope.isChosen && range ? { container, range } : undefined,
    run: () => withSession(run(), container, range),
  };
}

/** Adds the size and count of some whole ranges, if the request asks for them. */
export function withUsage(reply: Reply, request: Request, container: Container, ranges: readonly Range[]): Reply {
  if (!request.flag("x-ms-documentdb-populatequotainfo")) return reply;
  const usages = ranges.map((range) => container.index.usage(range));
  const count = usages.reduce((sum, usage) => sum + usage.count, 0);
  const kb = Math.ceil(usages.reduce((sum, usage) => sum + usage.bytes, 0) / 1024);
  const sizes = `documentSize=${Math.floor(kb / 1024)};documentsSize=${kb};`;
  reply.headers["x-ms-resource-usage"] = `${sizes}documentsCount=${count};collectionSize=${kb};`;
  reply.headers["x-ms-resource-quota"] = QUOTA;
  return reply;
}
