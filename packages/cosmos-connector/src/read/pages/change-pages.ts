import { UrsidError } from "@ursid/engine/worker";
import type { FeedRange } from "../feed-range.js";
import { Page } from "./page.js";
import type { PageClient } from "./page-client.js";
import type { PageOptions } from "./query-pages.js";

export type FeedMode = "LatestVersion" | "AllVersionsAndDeletes";

/** Where a read of the feed begins. The service's `etag` is a log sequence number in quotes. */
export type FeedStart = "beginning" | "now" | { readonly epochMs: number } | { readonly etag: string };

/** A place in one range's change feed, as plain data. It stays valid when the range splits. */
export interface FeedPosition {
  readonly range: FeedRange;
  readonly from: FeedStart;
}

export interface ChangeStep {
  /** Documents with their `_lsn` or, with all versions, envelopes of `current`, `previous` and `metadata`. */
  readonly page: Page;
  /** Where to go on: one position, or one for each part of a range that has split. */
  readonly next: readonly FeedPosition[];
  /** There was nothing new. */
  readonly caughtUp: boolean;
}

const MODE_HEADERS: Record<FeedMode, Record<string, string>> = {
  LatestVersion: { "a-im": "Incremental Feed" },
  AllVersionsAndDeletes: { "a-im": "Full-Fidelity Feed", "x-ms-cosmos-changefeed-wire-format-version": "2021-09-15" },
};

/** One page of changes. A page never ends inside a transaction, so it may hold more than was asked for. */
export async function changeStep(
  client: PageClient,
  mode: FeedMode,
  { range, from }: FeedPosition,
  { pageSize, without }: PageOptions = {},
): Promise<ChangeStep> {
  const headers = { ...MODE_HEADERS[mode], ...startHeaders(from), ...client.sizeHeader(pageSize) };
  const answer = await client.send({ headers }, range);
  if ("parts" in answer) {
    return { page: Page.EMPTY, next: answer.parts.map((part) => ({ range: part, from })), caughtUp: false };
  }
  const { etag } = answer.headers;
  if (!etag) throw new UrsidError("READ_FAILED", "The change feed's answer has no etag to go on from.");
  return { page: client.pageOf(answer, without), next: [{ range, from: { etag } }], caughtUp: answer.status === 304 };
}

/**
 * Hands `consume` every change that was made before the call, and perhaps some later ones. Returns the positions that
 * it reached.
 */
export async function drainChanges(
  client: PageClient,
  mode: FeedMode,
  start: FeedPosition,
  consume: (page: Page) => void | Promise<void>,
  options?: PageOptions,
): Promise<FeedPosition[]> {
  let end: number | undefined;
  for (let position = start; ; ) {
    const { page, next, caughtUp } = await changeStep(client, mode, position, options);
    if (page.count > 0) await consume(page);
    if (next.length > 1) {
      const reached: FeedPosition[] = [];
      for (const part of next) reached.push(...(await drainChanges(client, mode, part, consume, options)));
      return reached;
    }
    position = next[0]!;
    if (caughtUp) return [position];
    // A range that is written to all the time never says that there is nothing new.
    end ??= lsnOf((await changeStep(client, mode, { ...position, from: "now" })).next[0]!.from);
    if (end !== undefined && lsnOf(position.from)! >= end) return [position];
  }
}

/** The log sequence number up to which the feed has been read, if a page has been. */
export function lsnOf(from: FeedStart): number | undefined {
  return typeof from === "object" && "etag" in from ? Number(from.etag.replaceAll('"', "")) : undefined;
}

function startHeaders(from: FeedStart): Record<string, string> {
  if (from === "beginning") return {};
  if (from === "now") return { "if-none-match": "*" };
  return "etag" in from
    ? { "if-none-match": from.etag }
    : { "if-modified-since": new Date(from.epochMs).toUTCString() };
}
