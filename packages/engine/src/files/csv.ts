import { DataError, UnsupportedError } from "../common/errors.js";
import { listNames } from "../common/text.js";
import type { CsvSource } from "../plan/file-source.js";
import { isNested, STRING } from "../types/atomic.js";
import { checkSeparator, columnNames, readFirstRow } from "./csv-header.js";
import { inferCsvTypes } from "./csv-types.js";
import { checkColumnCount, type FileReader, locate, scanPlan } from "./file-reader.js";
import { type FoundFile, findFiles } from "./find-files.js";
import { csvOptions } from "./options.js";

export const readCsv: FileReader = async ({ paths, options: given, schema }, inspector) => {
  const options = csvOptions.parse(given);
  const { header, nullValue, quote } = options;
  const dialect = { sep: options.sep ?? ",", quote, escape: options.escape ?? quote };
  const nested = schema?.fields.find((field) => isNested(field.dataType));
  if (nested) throw new UnsupportedError(`CSV cannot hold the column "${nested.name}" of type ${nested.dataType}.`);

  const files: FoundFile[] = [];
  let first: readonly string[] = [];
  for (const file of await findFiles(paths, options.recursiveFileLookup)) {
    const row = await readFirstRow(file.path, dialect);
    if (!row) continue;
    if (options.sep === undefined) checkSeparator(file.path, row);
    if (files.length === 0) first = row;
    else if (header) checkSameHeader(file.path, row, files[0]!.path, first);
    checkColumnCount(row.length, file.path);
    files.push(file);
  }

  const source: CsvSource = { format: "csv", ...locate(files), ...dialect, header, nullValue, verified: false };
  if (schema || files.length === 0) return scanPlan(source, schema?.fields ?? []);
  const names = columnNames(header ? first : first.map(() => ""));
  if (!options.inferSchema)
    return scanPlan(
      source,
      names.map((name) => ({ name, dataType: STRING })),
    );
  const { types, rowCount } = await inferCsvTypes(source, names.length, inspector);
  return scanPlan(
    { ...source, rowCount, verified: true },
    names.map((name, index) => ({ name, dataType: types[index]! })),
  );
};

// Fields are read by position, so another header would put values in the wrong columns.
function checkSameHeader(path: string, header: readonly string[], firstPath: string, first: readonly string[]): void {
  if (JSON.stringify(header) === JSON.stringify(first)) return;
  throw new DataError(
    "MALFORMED_RECORD",
    `${path} has the header ${listNames(header)}, but ${firstPath} has ${listNames(first)}. Read them separately.`,
  );
}
