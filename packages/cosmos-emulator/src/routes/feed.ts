import { feedReply, type Reply } from "../protocol/reply.js";
import type { Request } from "../protocol/request.js";
import { badRequest } from "../protocol/service-error.js";
import { type Paging, Query } from "../query/query.js";

const DEFAULT_PAGE_ITEMS = 100;

export function isFeedRead(request: Request): boolean {
  return request.method === "GET" || request.isQuery;
}

export function readQuery(request: Request): Query {
  return request.method === "GET" ? Query.ALL : Query.fromBody(request.body);
}

export function readPaging(request: Request): Paging {
  const continuation = request.header("x-ms-continuation") ?? "0";
  if (!/^\d{1,14}$/.test(continuation)) throw badRequest("x-ms-continuation is not a token from this emulator.");
  const size = request.header("x-ms-max-item-count") ?? `${DEFAULT_PAGE_ITEMS}`;
  if (!/^(?:-1|[1-9]\d*)$/.test(size)) throw badRequest("x-ms-max-item-count must be a positive integer, or -1.");
  return { after: Number(continuation), maxItems: size === "-1" ? Infinity : Number(size) };
}

/** Reads or queries the databases, containers or offers. `owners` are in order of creation. */
export function catalogFeed<T extends { readonly record: { readonly number: number } }>(
  request: Request,
  feed: { readonly name: string; readonly rid: string },
  owners: Iterable<T>,
  describe: (owner: T) => object,
): Reply {
  const { after, maxItems } = readPaging(request);
  const rows = [...owners]
    .filter(({ record }) => record.number > after)
    .map((owner) => ({ position: owner.record.number, bytes: 0, text: () => JSON.stringify(describe(owner)) }));
  const page = readQuery(request).run(rows, maxItems);
  return feedReply(feed.name, feed.rid, page.rows, page.continuation);
}
