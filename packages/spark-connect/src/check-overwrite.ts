import { randomUUID } from "node:crypto";
import {
  type ClusterWrite,
  isSparkFileFormat,
  nodesOf,
  type OptionMap,
  UnsupportedError,
  UrsidError,
} from "@ursid/engine";
import type { RemoteSession } from "./client/remote-session.js";
import type { Relation } from "./protocol/messages.js";
import { RemoteTable } from "./translate/leaves.js";

/** Spark empties a folder before it reads any row, so a frame that overwrites its own files would leave nothing. */
export async function checkOverwrite(
  session: RemoteSession,
  { plan, format, mode, options, partitionBy }: ClusterWrite,
  settings: OptionMap,
  signal: AbortSignal,
): Promise<void> {
  const path = options.get("path");
  if (mode !== "overwrite" || path === undefined || !isSparkFileFormat(format)) return;
  // This kind moves the new files into place at the end.
  const kind = options.get("partitionOverwriteMode") ?? settings.get("spark.sql.sources.partitionOverwriteMode");
  if (partitionBy.length > 0 && kind?.toLowerCase() === "dynamic") return;
  const reads = nodesOf(plan).flatMap((node) =>
    node.kind === "source" && node.data instanceof RemoteTable && pathsOf(node.data.relation).length > 0
      ? node.data.relation
      : [],
  );
  if (reads.length === 0) return;

  // Only the cluster knows which spellings name one file, but its lists leave out folders such as `_incoming`.
  const doomed = new Set((await filesUnder(session, path, signal)).map(placeOf));
  const folder = path.replace(/\/*$/, "/");
  for (const read of reads) {
    const isInside = pathsOf(read).some((each) => each.startsWith(folder));
    if (
      isInside ||
      (doomed.size > 0 && (await session.filesOf(uncached(read), signal)).some((file) => doomed.has(placeOf(file))))
    )
      throw new UnsupportedError(
        `This frame reads files in ${session.secrets.hide(path)}, and to overwrite it Spark would delete them first. Write to another path.`,
      );
  }
}

const pathsOf = ({ read }: Relation) => read?.source?.paths ?? [];

/** Spark lists no files for a read that is in its cache. With another option, it is another read. */
function uncached({ read }: Relation): Relation {
  const source = read!.source!;
  return { read: { source: { ...source, options: { ...source.options, listing: randomUUID() } } } };
}

/** A file's URL without what may vary for one file: the scheme, as in `abfs` and `abfss`, its slashes and the port. */
const placeOf = (url: string) => url.replace(/^[^:/]+:(?:\/\/([^/]*?)(?::\d+)?(?=\/))?/, "$1");

async function filesUnder(session: RemoteSession, path: string, signal: AbortSignal): Promise<string[]> {
  const options = { recursiveFileLookup: "true", __globPaths__: "false" };
  try {
    return await session.filesOf({ read: { source: { format: "binaryFile", options, paths: [path] } } }, signal);
  } catch (error) {
    if (error instanceof UrsidError && error.code === "PATH_NOT_FOUND") return [];
    throw error;
  }
}
