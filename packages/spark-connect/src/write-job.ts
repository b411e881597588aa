import { type ClusterFormat, type ClusterWrite, UrsidError, WriteError, type WriteReport } from "@ursid/engine";
import type { RemoteSession } from "./client/remote-session.js";
import { type Relation, SAVE_MODES } from "./protocol/messages.js";

const METRIC = "ursid_rows";

/** Spark says none of this. NaN keeps the report's type, and spoils any sum that would pass for a fact. */
const NOT_GIVEN = {
  rows: Number.NaN,
  written: Number.NaN,
  skipped: Number.NaN,
  failed: Number.NaN,
  unknown: Number.NaN,
  notAttempted: Number.NaN,
  requestCharge: Number.NaN,
  throttled: Number.NaN,
};

let nextId = 1;

/** Runs a write, and counts its rows on their way to the format. */
export async function runWrite(
  session: RemoteSession,
  rows: Relation,
  { format, options, mode, storesEveryRow }: ReturnType<ClusterFormat["write"]>,
  { partitionBy, onProgress }: ClusterWrite,
  signal: AbortSignal,
): Promise<WriteReport> {
  const began = performance.now();
  const report = (counts: Partial<WriteReport> = {}) => ({
    ...NOT_GIVEN,
    ...counts,
    durationMs: performance.now() - began,
  });
  const observe = { input: rows, name: METRIC, metrics: [{ sql: { text: "count(*) AS n" } }] };
  const write = {
    input: { identity: { id: nextId++ }, observe },
    format,
    path: options.get("path"),
    mode: SAVE_MODES[mode],
    partitionBy,
    options: Object.fromEntries([...options].filter(([key]) => key.toLowerCase() !== "path")),
  };
  let outcome = report();
  try {
    onProgress?.({ ...outcome, totalRows: undefined });
    const results = await session.run({ command: { write } }, signal);
    const count = results.flatMap(({ observed }) => observed).find(({ name }) => name === METRIC)?.values[0]?.long;
    // A row that fails, or whose fate stays unclear, fails Spark's job.
    const settled = { rows: count ?? Number.NaN, failed: 0, unknown: 0, notAttempted: 0 };
    outcome = report({ ...settled, ...(storesEveryRow && { written: settled.rows, skipped: 0 }) });
    onProgress?.({ ...outcome, totalRows: count });
    return outcome;
  } catch (error) {
    const cancelled = signal.aborted && !(error instanceof UrsidError);
    const cause = cancelled ? new UrsidError("CANCELLED", "The write was cancelled.", { cause: error }) : error;
    throw new WriteError(cause, { ...outcome, durationMs: performance.now() - began });
  }
}
