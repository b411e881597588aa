// The workers' side of a sync.
import type { UrsidError } from "@ursid/engine/worker";
import { keyLevels } from "../read/document-key.js";
import { WHOLE_RANGE } from "../read/feed-range.js";
import { drainChanges, type FeedMode, type FeedPosition, type FeedStart } from "../read/pages/change-pages.js";
import { withOutput } from "../read/pages/file-output.js";
import type { Page } from "../read/pages/page.js";
import { type PageClient, withPageClient } from "../read/pages/page-client.js";
import { countDocuments, queryPages } from "../read/pages/query-pages.js";
import { inParallel, PARALLEL_RANGES } from "../read/pages/read-ahead.js";
import { READ_REFUSED } from "../read/pages/read-errors.js";
import type { Access } from "../read/protocol.js";
import { Parameters } from "../read/push-down/query-text.js";
import type { Shape } from "../read/schema/shape.js";
import { ChangeLog } from "./change-log.js";
import type { Progress, Snapshot } from "./snapshot.js";

export interface FetchJob {
  readonly access: Access;
  /** Where to write the lines of a `ChangeLog`. */
  readonly path: string;
  readonly since?: Pick<Snapshot, "progress" | "shape"> | undefined;
}

export interface Fetched {
  readonly progress: Progress;
  readonly shape: Shape;
  readonly changes: number;
  readonly mended: boolean;
  /** Given when deletes may have gone unseen: how many documents the container had before the changes were read. */
  readonly documents?: number | undefined;
}

/** Writes down what has changed: from the feed of all versions where that reaches back, else from the other. */
export function fetchChanges({ access, path, since }: FetchJob, signal: AbortSignal): Promise<Fetched> {
  const attempt = (
    work: (client: PageClient, log: ChangeLog, drain: Drain) => Promise<Pick<Fetched, "progress" | "documents">>,
  ) =>
    withOutput(path, signal, (append) =>
      withPageClient(access, signal, async (client): Promise<Fetched> => {
        const log = new ChangeLog(access.container.key, since?.shape);
        const drain: Drain = async (mode, positions, lines) => {
          const consume = (page: Page) => lines && append(lines(page));
          const read = (position: FeedPosition) => drainChanges(client, mode, position, consume, { without: ["_lsn"] });
          return (await inParallel(positions, PARALLEL_RANGES, read)).flat();
        };
        return { ...(await work(client, log, drain)), shape: log.shape, changes: log.count, mended: log.mended };
      }),
    );

  const fromLatestVersions = () =>
    attempt(async (client, log, drain) => {
      const everywhere = (from: FeedStart) => client.partsOf(WHOLE_RANGE).map((range) => ({ range, from }));
      // First, so that it misses nothing. What it repeats next time is replayed in order, and so ends the same.
      const allVersions = await drain("AllVersionsAndDeletes", everywhere("now")).catch(unlessRefused);
      const documents = since && (await countAll(client));
      const start = since?.progress.latestVersion ?? everywhere("beginning");
      const latestVersion = await drain("LatestVersion", start, (page) => log.documents(page));
      return { progress: { latestVersion, allVersions }, documents };
    });

  if (!since?.progress.allVersions) return fromLatestVersions();
  const { progress } = since;
  return attempt(async (client, log, drain) => {
    const allVersions = await drain("AllVersionsAndDeletes", progress.allVersions!, (page) => log.events(page));
    return {
      progress: { ...progress, allVersions },
      documents: log.unclearDelete ? await countAll(client) : undefined,
    };
  }).catch((error) => unlessRefused(error) ?? fromLatestVersions());
}

/** Writes a line for each document that the container has now, and returns their number. */
export function fetchIdentities({ access, path }: FetchJob, signal: AbortSignal): Promise<number> {
  const { key } = access.container;
  const log = new ChangeLog(key, undefined);
  const query = new Parameters().query([...new Set(["id", ...keyLevels(key).map(([name]) => name!)])], undefined);
  return withOutput(path, signal, (append) =>
    withPageClient(access, signal, async (client) => {
      await inParallel(client.partsOf(WHOLE_RANGE), PARALLEL_RANGES, async (range) => {
        for await (const page of queryPages(client, query, [range])) await append(log.identities(page));
      });
      return log.count;
    }),
  );
}

type Drain = (mode: FeedMode, from: readonly FeedPosition[], lines?: (page: Page) => Buffer) => Promise<FeedPosition[]>;

async function countAll(client: PageClient): Promise<number> {
  const counts = await inParallel(client.partsOf(WHOLE_RANGE), PARALLEL_RANGES, (range) =>
    countDocuments(client, [range]),
  );
  return counts.reduce((sum, count) => sum + count, 0);
}

function unlessRefused(error: UrsidError): undefined {
  if (error.code !== READ_REFUSED) throw error;
  return undefined;
}
