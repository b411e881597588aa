import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { AnalysisError, col, didYouMean, jsonDocument, type StructField } from "@ursid/engine";
import type { Layer } from "./layers.js";
import type { MirrorFolder } from "./mirror-folder.js";
import type { Part } from "./snapshot.js";
import { BODY, IDENTITY, storedName, storedType } from "./stored-columns.js";

/** Writes layers, with their typed columns, into an empty data folder, one slice at a time. */
export async function writePart(
  layers: readonly Layer[],
  mirror: MirrorFolder,
  folder: string,
  fields: readonly StructField[],
  partitionBy: readonly string[],
): Promise<Part> {
  const { parse, columns } = jsonDocument(fields, { strict: false });
  const typed = columns(col("cells"));
  const stored = typed.map((column, at) => column.cast(storedType(fields[at]!.dataType)).alias(storedName(at)));
  // A folder's column is stored in its files too, where its least and greatest value let a filter skip the file.
  const keys = layers.length === 0 ? [] : partitionBy.map((name) => typed[findPartitionColumn(fields, name)]!);
  const path = mirror.at("data", folder);
  let rows = 0;
  for (const { slices, read } of layers) {
    for (const slice of slices) {
      const report = await (await read(slice))
        .select(IDENTITY, BODY, parse(col(BODY)).alias("cells"))
        .select(IDENTITY, BODY, ...stored, ...keys)
        .write.format("parquet")
        .partitionBy(...partitionBy)
        .mode("append")
        .save(path);
      rows += report.written;
    }
  }
  const files = readdirSync(path, { recursive: true, encoding: "utf8" })
    .sort()
    .map((name) => [name.replaceAll("\\", "/"), statSync(join(path, name))] as const)
    .filter(([name, found]) => name.endsWith(".parquet") && found.isFile());
  return { folder, files: Object.fromEntries(files.map(([name, { size }]) => [name, size])), rows };
}

function findPartitionColumn(fields: readonly StructField[], name: string): number {
  const names = fields.map((field) => field.name);
  const found = names.indexOf(name);
  if (found >= 0 && !["array", "struct"].includes(fields[found]!.dataType.kind)) return found;
  const problem = found < 0 ? `no document has that property.${didYouMean(name, names)}` : "it is not a plain value.";
  throw new AnalysisError("UNRESOLVED_COLUMN", `ursid.olap.partitionBy names "${name}", but ${problem}`);
}
