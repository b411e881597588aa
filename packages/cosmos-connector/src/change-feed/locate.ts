import type { FeedRange } from "../read/feed-range.js";
import { changeStep, lsnOf } from "../read/pages/change-pages.js";
import { withPageClient } from "../read/pages/page-client.js";
import { inParallel, PARALLEL_RANGES } from "../read/pages/read-ahead.js";
import { lsnAt } from "./change-rows.js";
import type { Position } from "./positions.js";
import type { LocateRequest } from "./protocol.js";

/** On a worker: the positions after which the changes from now, or from a time, come. */
export function locate({ access, mode, ranges, from }: LocateRequest, signal: AbortSignal): Promise<Position[]> {
  return withPageClient(access, signal, async (client) => {
    const find = async ({ min, max }: FeedRange): Promise<Position[]> => {
      const { page, next } = await changeStep(client, mode, { range: { min, max }, from }, { pageSize: 1 });
      if (next.length === 1)
        return [{ min, max, lsn: page.count > 0 ? lsnAt(page, 0, mode) - 1 : lsnOf(next[0]!.from)! }];
      return (await inParallel(next, 1, ({ range }) => find(range))).flat();
    };
    return (await inParallel(ranges, PARALLEL_RANGES, find)).flat();
  });
}
