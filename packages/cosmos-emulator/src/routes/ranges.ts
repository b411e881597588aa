import type { Account } from "../model/account.js";
import type { Container } from "../model/container.js";
import type { Range } from "../model/range.js";
import { etagOf } from "../model/stamp.js";
import { feedReply, type Reply } from "../protocol/reply.js";
import type { Request } from "../protocol/request.js";
import { unsupported } from "../protocol/service-error.js";
import { findContainer } from "./lookup.js";

/** Answers in one page whatever size is asked for: a split between two pages would leave a client a broken map. */
export function rangesRoute(request: Request, account: Account): Reply {
  if (request.method !== "GET") throw unsupported(`${request.method} on partition key ranges`);
  const container = findContainer(account, request);
  const { live, nextId } = container.ranges;
  if (request.header("a-im")?.toLowerCase() !== "incremental feed") return rangeFeed(container, live);

  const etag = `"${nextId}"`;
  const known = Number(/^"(\d+)"$/.exec(request.header("if-none-match") ?? "")?.[1] ?? 0);
  if (known === nextId) return { status: 304, headers: { etag } };
  const reply = rangeFeed(container, known < nextId ? live.filter(({ record }) => record.id >= known) : live);
  reply.headers.etag = etag;
  return reply;
}

function rangeFeed(container: Container, ranges: readonly Range[]): Reply {
  const rows = ranges.map(({ id, minInclusive, maxExclusive, record }) => {
    const rid = container.rids.range(record.id);
    return JSON.stringify({
      id,
      minInclusive,
      maxExclusive,
      parents: record.parents,
      status: "online",
      ridPrefix: record.id,
      throughputFraction: 1 / container.ranges.live.length,
      _rid: rid,
      _self: `${container.self}pkranges/${rid}/`,
      _etag: etagOf(container.record.number, record.id, 0),
      _ts: record.ts,
    });
  });
  return feedReply("PartitionKeyRanges", container.rid, rows);
}
