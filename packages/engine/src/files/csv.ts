import { DataError, OptionError, UnsupportedError } from "../common/errors.js";
import { listNames } from "../common/text.js";
import type { CsvSource } from "../plan/file-source.js";
import type { Plan } from "../plan/plan.js";
import { isNested, STRING } from "../types/atomic.js";
import { checkSeparator, columnNames, confusesDuckDb, readFirstRow } from "./csv-header.js";
import { checkLastLine, checkRows } from "./csv-rows.js";
import { inferCsvTypes } from "./csv-types.js";
import { checkColumnCount, type FileReader, type Inspector, locate, scanPlan } from "./file-reader.js";
import { type FoundFile, findFiles } from "./find-files.js";
import { csvOptions } from "./options.js";

export const readCsv: FileReader = async ({ paths, options: given, schema }, inspector) => {
  const options = csvOptions.parse(given);
  const { header, nullValue, quote } = options;
  const dialect = { sep: options.sep ?? ",", quote, escape: options.escape ?? quote };
  if (dialect.sep.includes(quote) || dialect.sep.includes(dialect.escape)) {
    throw new OptionError("INVALID_OPTION", 'Option "sep" cannot hold the quote or the escape character.');
  }
  const nested = schema?.fields.find((field) => isNested(field.dataType));
  if (nested) throw new UnsupportedError(`CSV cannot hold the column "${nested.name}" of type ${nested.dataType}.`);

  const files: FoundFile[] = [];
  const lineEnds: Record<string, string> = {};
  let serial = options.multiLine;
  let first: readonly string[] = [];
  for (const file of await findFiles(paths, options.recursiveFileLookup)) {
    const firstRow = await readFirstRow(file.path, dialect);
    if (!firstRow) continue;
    await checkLastLine(file);
    if (confusesDuckDb(firstRow, dialect)) lineEnds[file.path] = firstRow.lineEnd;
    if (options.sep === undefined) checkSeparator(file.path, firstRow);
    serial ||= firstRow.multiLine;
    const row = firstRow.fields;
    if (files.length === 0) first = row;
    else if (header) checkSameHeader(file.path, row, files[0]!.path, first);
    checkColumnCount(row.length, file.path);
    files.push(file);
  }

  if (serial) for (const { path } of files) await checkRows(path, dialect);

  const source: CsvSource = {
    format: "csv",
    ...locate(files),
    ...dialect,
    header,
    nullValue,
    lineEnds,
    serial,
    verified: false,
  };
  if (schema || files.length === 0) return scanPlan(source, schema?.fields ?? []);
  const names = columnNames(header ? first : first.map(() => ""));
  if (!options.inferSchema)
    return scanPlan(
      source,
      names.map((name) => ({ name, dataType: STRING })),
    );
  return inferredPlan(source, names, inspector).catch(async (error) => {
    if (serial || !(error instanceof DataError)) throw error;
    for (const { path } of files) await checkRows(path, dialect);
    return inferredPlan({ ...source, serial: true }, names, inspector);
  });
};

async function inferredPlan(source: CsvSource, names: readonly string[], inspector: Inspector): Promise<Plan> {
  const { types, rowCount } = await inferCsvTypes(source, names.length, inspector);
  return scanPlan(
    { ...source, rowCount, verified: true },
    names.map((name, index) => ({ name, dataType: types[index]! })),
  );
}

// Fields are read by position, so another header would put values in the wrong columns.
function checkSameHeader(path: string, header: readonly string[], firstPath: string, first: readonly string[]): void {
  if (JSON.stringify(header) === JSON.stringify(first)) return;
  throw new DataError(
    "MALFORMED_RECORD",
    `${path} has the header ${listNames(header)}, but ${firstPath} has ${listNames(first)}. Read them separately.`,
  );
}
