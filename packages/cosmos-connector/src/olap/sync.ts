import { isDeepStrictEqual } from "node:util";
import { col, type DataFrame, functions as F, lit, type SparkSession, warn } from "@ursid/engine";
import { LINE, readLines } from "../read/json-lines.js";
import { type Access, LONE_SURROGATE } from "../read/protocol.js";
import type { RunOnWorker } from "../throughput/group-target.js";
import type { Fetched, FetchJob } from "./fetch-changes.js";
import type { Lease } from "./lease.js";
import type { MirrorFolder } from "./mirror-folder.js";
import { liveRows, overlay, readPart, writePart } from "./parts.js";
import { MIRROR_FORMAT, type Part, type Snapshot } from "./snapshot.js";
import { BODY, describeColumns, IDENTITY, storedFields } from "./stored-columns.js";

/** Each query reads the delta and each refresh rewrites it, so past this share of the base the two are merged. */
const MAX_DELTA_SHARE = 0.1;

const LOG_SCHEMA = "identity string, `order` bigint";
const BODY_MARK = ',"body":';

export interface SyncContext {
  readonly spark: SparkSession;
  readonly run: RunOnWorker;
  readonly access: Access;
  readonly mirror: MirrorFolder;
  readonly lease: Lease;
}

/** Brings the mirror up to date, and returns a snapshot that the lease holds. */
export async function sync(context: SyncContext, wantedPartitioning: readonly string[] | undefined): Promise<Snapshot> {
  const { run, access, mirror, lease } = context;
  const origin = {
    rid: access.container.rid,
    databaseCreated: await run<number>("readDatabaseCreated", access.target),
  };
  const newest = lease.holdNewest();
  const last = isDeepStrictEqual(newest?.origin, origin) ? newest : undefined;
  const partitionBy = wantedPartitioning ?? last?.partitionBy ?? [];
  const scratch = mirror.at("data", lease.newFolder());
  const job: FetchJob = {
    access,
    path: `${scratch}/changes.jsonl`,
    since: last && { progress: last.progress, shape: last.shape },
  };
  const fetched = await run<Fetched>("fetchChanges", job);
  if (fetched.mended) warn(LONE_SURROGATE.code, LONE_SURROGATE.message);

  const { progress, shape, changes, documents = last?.rows } = fetched;
  if (last && changes === 0 && documents === last.rows && isDeepStrictEqual(partitionBy, last.partitionBy)) {
    const moved = JSON.stringify(progress) !== JSON.stringify(last.progress);
    if (moved) await mirror.publish({ ...last, progress }, undefined, `${scratch}/snapshot`);
    return last;
  }
  const parts = await applyChanges(context, last, fetched, job, partitionBy);
  const snapshot: Snapshot = { format: MIRROR_FORMAT, origin, progress, shape, partitionBy, ...parts };
  await mirror.publish(snapshot, parts.delta ?? parts.base, `${scratch}/snapshot`);
  return snapshot;
}

async function applyChanges(
  context: SyncContext,
  last: Snapshot | undefined,
  fetched: Fetched,
  job: FetchJob,
  partitionBy: readonly string[],
): Promise<Pick<Snapshot, "columns" | "rows" | "base" | "delta">> {
  const { spark, mirror, lease } = context;
  const texts = async (part?: Part) => (await readPart(spark, mirror, part))?.select(IDENTITY, BODY);
  const base = await texts(last?.base);
  let delta = overlay(await texts(last?.delta), await newestVersions(spark, job.path, fetched.changes));
  let rows = last && (await liveRows(base, delta).count());
  if (fetched.documents !== undefined && fetched.documents !== rows) {
    delta = overlay(delta, await findDeleted(context, liveRows(base, delta), { ...job, path: `${job.path}.ids` }));
    rows = await liveRows(base, delta).count();
  }

  const fields = storedFields(fetched.shape);
  const columns = describeColumns(fields);
  const sameLayout = last && isDeepStrictEqual([columns, partitionBy], [last.columns, last.partitionBy]);
  if (sameLayout && (await delta.count()) <= last.base.rows * MAX_DELTA_SHARE) {
    return {
      columns,
      rows: rows!,
      base: last.base,
      delta: await writePart(delta, mirror, lease.newFolder(), fields, []),
    };
  }
  const folders = fetched.shape.count > 0 ? partitionBy : [];
  const merged = await writePart(liveRows(base, delta), mirror, lease.newFolder(), fields, folders);
  return { columns, rows: merged.rows, base: merged };
}

/** The last line for each document in a `ChangeLog`. */
async function newestVersions(spark: SparkSession, path: string, lines: number): Promise<DataFrame> {
  if (lines === 0) return spark.createDataFrame([], `${IDENTITY} string, ${BODY} string`);
  const log = await readLines(spark, path, LOG_SCHEMA);
  const repeated = log
    .groupBy(col("identity").alias("repeated"))
    .agg(F.min("order").alias("first"), F.max("order").alias("last"))
    .filter(col("first").lt(col("last")));
  const start = F.instr(LINE, BODY_MARK).plus(BODY_MARK.length);
  const body = F.nullif(LINE.substr(start, F.length(LINE).minus(start)), lit("null"));
  return log
    .join(
      repeated,
      col("identity")
        .eq(col("repeated"))
        .and(col("order").lt(col("last"))),
      "left_anti",
    )
    .select(col("identity").alias(IDENTITY), body.alias(BODY));
}

/** Rows without bodies, for those of `live` that the container no longer has. */
async function findDeleted({ spark, run }: SyncContext, live: DataFrame, job: FetchJob): Promise<DataFrame> {
  const all = live.select(IDENTITY, lit(null).cast("string").alias(BODY));
  if ((await run<number>("fetchIdentities", job)) === 0) return all;
  const present = (await readLines(spark, job.path, LOG_SCHEMA)).select(col("identity").alias(IDENTITY));
  return all.join(present, IDENTITY, "left_anti");
}
