import { AnalysisError, DataError } from "../common/errors.js";
import { jsonTable } from "../duckdb/file-tables.js";
import type { JsonSource } from "../plan/file-source.js";
import { STRING } from "../types/atomic.js";
import { StructField } from "../types/data-type.js";
import { type FileReader, locate, scanPlan } from "./file-reader.js";
import { type FoundFile, findFiles } from "./find-files.js";
import { inferJsonFields, inferJsonNames } from "./json-types.js";
import { jsonOptions } from "./options.js";
import { isGzip, readHead, readTail } from "./text-head.js";

export const readJson: FileReader = async ({ paths, options: given, schema }, inspector) => {
  const options = jsonOptions.parse(given);
  const rawColumn = options["ursid.read.rawColumn"];
  const files: FoundFile[] = [];
  const arrayPaths: string[] = [];
  for (const file of await findFiles(paths, options.recursiveFileLookup)) {
    const { text, whole } = await readHead(file.path);
    const opening = /\S/.exec(text)?.[0];
    if (opening !== undefined || !whole) files.push(file);
    if (opening === "[") arrayPaths.push(file.path);
    const tail = opening === "[" || isGzip(file.path) ? await readTail(file) : "";
    // DuckDB accepts an array that breaks off after a comma.
    if (opening === "[" && /[^\]\s]\s*$/.test(tail)) {
      throw new DataError(
        "MALFORMED_RECORD",
        `${file.path} begins a JSON array, but does not end with "]". It may be cut short.`,
      );
    }
  }

  const source: JsonSource = { format: "json", ...locate(files), arrayPaths, raw: rawColumn !== undefined };
  const infer = source.raw ? inferJsonNames : inferJsonFields;
  const { fields, ...counted } =
    schema || files.length === 0
      ? { fields: schema?.fields ?? [] }
      : await infer(jsonTable(source), files[0]!.path, inspector);
  if (fields.some((field) => field.name === rawColumn)) {
    throw new AnalysisError(
      "DUPLICATE_COLUMN",
      `The records already have a property "${rawColumn}", so it cannot be the raw column.`,
    );
  }
  return scanPlan(
    { ...source, ...counted },
    rawColumn === undefined ? fields : [...fields, new StructField(rawColumn, STRING)],
  );
};
