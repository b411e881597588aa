import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import {
  AnalysisError,
  col,
  type DataFrame,
  didYouMean,
  jsonDocument,
  type SparkSession,
  type StructField,
} from "@ursid/engine";
import type { MirrorFolder } from "./mirror-folder.js";
import type { Part } from "./snapshot.js";
import { BODY, IDENTITY, storedName, storedType } from "./stored-columns.js";

/** A part's rows; undefined if it has none. */
export async function readPart(spark: SparkSession, mirror: MirrorFolder, part?: Part): Promise<DataFrame | undefined> {
  return part && part.rows > 0 ? spark.read.parquet(mirror.filesOf(part)) : undefined;
}

/** The rows of `older` that `newer` has no version of, and then those of `newer`. */
export function overlay(older: DataFrame | undefined, newer: DataFrame): DataFrame {
  return older?.join(newer.select(IDENTITY), IDENTITY, "left_anti").unionByName(newer) ?? newer;
}

/** The documents of a base, as a delta has changed them. */
export function liveRows(base: DataFrame | undefined, delta: DataFrame): DataFrame {
  const kept = base?.join(delta.select(IDENTITY), IDENTITY, "left_anti");
  const present = delta.filter(col(BODY).isNotNull());
  return kept?.unionByName(present) ?? present;
}

/** Writes rows of identity and body, with their typed columns, into an empty data folder. */
export async function writePart(
  rows: DataFrame,
  mirror: MirrorFolder,
  folder: string,
  fields: readonly StructField[],
  partitionBy: readonly string[],
): Promise<Part> {
  const { parse, columns } = jsonDocument(fields, { strict: false });
  const typed = columns(col("cells"));
  const stored = typed.map((column, at) => column.cast(storedType(fields[at]!.dataType)).alias(storedName(at)));
  // A folder's column is stored in its files too, where its least and greatest value let a filter skip the file.
  const keys = partitionBy.map((name) => typed[findPartitionColumn(fields, name)]!);
  const path = mirror.at("data", folder);
  const { written } = await rows
    .select(IDENTITY, BODY, parse(col(BODY)).alias("cells"))
    .select(IDENTITY, BODY, ...stored, ...keys)
    .write.format("parquet")
    .partitionBy(...partitionBy)
    .mode("append")
    .save(path);
  const names = readdirSync(path, { recursive: true, encoding: "utf8" }).filter((name) => {
    return name.endsWith(".parquet") && statSync(join(path, name)).isFile();
  });
  const files = names.sort().map((name) => [name.replaceAll("\\", "/"), statSync(join(path, name)).size]);
  return { folder, files: Object.fromEntries(files), rows: written };
}

export function findPartitionColumn(fields: readonly StructField[], name: string): number {
  const found = fields.findIndex((field) => field.name === name);
  if (found >= 0 && !["array", "struct"].includes(fields[found]!.dataType.kind)) return found;
  const problem =
    found < 0
      ? `no document has that property.${didYouMean(
          name,
          fields.map((field) => field.name),
        )}`
      : "it holds arrays or objects.";
  throw new AnalysisError("UNRESOLVED_COLUMN", `ursid.olap.partitionBy names "${name}", but ${problem}`);
}
