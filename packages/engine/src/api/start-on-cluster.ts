import { AnalysisError, OptionError, UnsupportedError } from "../common/errors.js";
import type { ClusterStream } from "../streaming/cluster-stream.js";
import { consoleOptions, queryOptions } from "../streaming/options.js";
import type { StreamingQuery } from "../streaming/streaming-query.js";
import type { DataFrame } from "./data-frame.js";
import type { BatchFunction } from "./stream-writer.js";
import { streamsOf } from "./streams.js";
import { createTempView, viewKey } from "./temp-view.js";

/**
 * `folder` is where the source would have checkpoints kept, each under its query's name.
 * @internal
 */
export async function startOnCluster(
  { context, plan }: DataFrame,
  format: string | BatchFunction | undefined,
  { folder, ...given }: Omit<ClusterStream, "plan" | "format"> & { readonly folder: string | undefined },
): Promise<StreamingQuery> {
  if (format === undefined) throw new AnalysisError("UNKNOWN_FORMAT", "Say where the stream goes, with .format().");
  if (typeof format === "function")
    throw new UnsupportedError("foreachBatch runs JavaScript, which a cluster cannot. Write to a format instead.");
  const { name } = given;
  const inFolder = given.location === undefined && folder !== undefined;
  const inMemory = format.toLowerCase() === "memory";
  // Without a name Spark would make a new checkpoint there for each run, and so write every row again.
  const inRoot =
    given.location === undefined && context.conf.get("spark.sql.streaming.checkpointLocation") !== undefined;
  if (name === undefined && (inFolder || inRoot || inMemory))
    throw new OptionError(
      "MISSING_OPTION",
      `This query needs a queryName, for its ${inMemory ? "table" : "checkpoint"}.`,
    );
  if (inMemory) viewKey(name!);
  // Spark would pass over a misspelt checkpointLocation.
  if (inMemory) queryOptions.parse(given.options);
  if (format.toLowerCase() === "console") consoleOptions.parse(given.options);
  const location = inFolder ? `${folder}/${encodeURIComponent(name!).replace(/^\./, "%2E")}` : given.location;
  const cluster = await context.cluster();
  return streamsOf(context).add(name, async (onEnd) => {
    const { query, table } = await cluster.startStream({ ...given, plan, format, location }, onEnd);
    if (table) createTempView(context, name!, table, true);
    return query;
  });
}
