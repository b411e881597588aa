import type { ReadContext } from "@ursid/engine";
import { changeStep, type FeedMode, lsnOf } from "../read/pages/change-pages.js";
import type { Page } from "../read/pages/page.js";
import { PageClient } from "../read/pages/page-client.js";
import { readAhead } from "../read/pages/read-ahead.js";
import { LONE_SURROGATE } from "../read/protocol.js";
import { SampleCheck } from "../read/schema/sample-check.js";
import { lsnAt, rowsOf } from "./change-rows.js";
import type { Position, Slice } from "./positions.js";
import type { FeedConfig, FeedMessage, Reached } from "./protocol.js";

/** One task of a batch. */
export async function* readPartition(
  slice: Slice,
  config: FeedConfig,
  { signal, send }: ReadContext<FeedMessage>,
): AsyncGenerator<Uint8Array> {
  const { access, mode, inferred } = config;
  const client = new PageClient(access, signal);
  const sample = inferred && new SampleCheck(inferred);
  try {
    for await (const page of readAhead(slicePages(client, mode, slice, send), access.paging.prefetch)) {
      if (page.mendSurrogates()) send(LONE_SURROGATE);
      const rows = rowsOf(page, config);
      for (const warning of sample?.check(rows) ?? []) send(warning);
      yield rows.array;
    }
  } finally {
    client.close();
  }
}

/**
 * A position only ever moves over what the service has sent. If it has nothing more before `until`, as a replica that
 * lags may say, the slice ends short and the next batch reads the rest.
 */
async function* slicePages(
  client: PageClient,
  mode: FeedMode,
  { until, quota = Number.POSITIVE_INFINITY, ...start }: Slice,
  report: (reached: Reached) => void,
): AsyncGenerator<Page> {
  const waiting: Position[] = [start];
  const positions: Position[] = [];
  let left = quota;
  let more = false;
  for (let position = waiting.shift(); position; position = waiting.shift()) {
    const { lsn, ...range } = position;
    if (lsn >= until || left <= 0) {
      positions.push(position);
      more ||= lsn < until;
      continue;
    }
    const from = lsn === 0 && mode === "LatestVersion" ? "beginning" : { etag: `"${lsn}"` };
    const pageSize = Math.min(left, client.access.paging.pageSize);
    const { page, next, caughtUp } = await changeStep(client, mode, { range, from }, { pageSize });
    if (next.length > 1) {
      waiting.unshift(...next.map((part) => ({ ...part.range, lsn })));
      continue;
    }
    const read = lsnOf(next[0]!.from)!;
    const moved = { ...range, lsn: Math.max(lsn, Math.min(read, until)) };
    if (caughtUp) positions.push(moved);
    else waiting.unshift(moved);
    const kept = read > until ? page.first(countUpTo(page, until, mode)) : page;
    left -= kept.count;
    if (kept.count > 0) yield kept;
  }
  report({ positions, more });
}

function countUpTo(page: Page, lsn: number, mode: FeedMode): number {
  let count = page.count;
  while (count > 0 && lsnAt(page, count - 1, mode) > lsn) count--;
  return count;
}
