import { RAW_BODY } from "@ursid/cosmos-connector";
import {
  AnalysisError,
  type Column,
  columnNamed,
  type DataFrame,
  functions as F,
  jsonText,
  lit,
  OptionError,
  StringType,
  StructField,
  StructType,
} from "@ursid/engine";
import { printNote } from "../messages.js";
import { findColumn, splitList } from "./columns.js";
import type { LoadFlags } from "./flags.js";
import { columnPart, idSources, joinParts, propertyPart } from "./ids.js";
import type { Input } from "./input.js";
import { checkJsonNumbers } from "./json-numbers.js";

/** Where a file's own `id` goes when `--id` builds another. */
const ORIGINAL_ID = "originalId";

export interface Documents {
  readonly frame: DataFrame;
  /** The top-level properties that the documents will have. */
  readonly properties: readonly string[];
  /** Those of them that are not text only because of what this file's values happen to be. */
  readonly inferred: readonly string[];
  /** The JSON at a path into a document; null where it is absent. */
  at(path: readonly string[]): Column;
}

interface IdPlan {
  readonly sources: readonly string[];
  /** The file has an `id` of its own, and it is not the one to use. */
  readonly displaces: boolean;
}

const isOwnId = (sources: readonly string[]) => sources.length === 1 && sources[0] === "id";

/** The file's rows, each with a string `id`. */
export async function readDocuments(input: Input, flags: Pick<LoadFlags, "id" | "text">): Promise<Documents> {
  if (flags.text !== undefined && input.format !== "csv") {
    throw new OptionError("INVALID_OPTION", `--text is for CSV. Values in ${input.format} files have their own types.`);
  }
  const frame = await input.read();
  const columns = input.format === "json" ? frame.columns.slice(0, -1) : frame.columns;
  if (columns.length === 0 && (await frame.count()) === 0) {
    throw new AnalysisError("EMPTY_INPUT", "The file is empty: it has neither columns nor rows.");
  }
  if (columns.includes(RAW_BODY)) {
    throw new AnalysisError(
      "INVALID_DOCUMENT",
      `A column "${RAW_BODY}" would be taken for the whole document. Rename it.`,
    );
  }
  const sources = idSources(flags.id, columns);
  const plan = { sources, displaces: columns.includes("id") && !isOwnId(sources) };
  if (plan.displaces) announceDisplacedId(columns);
  if (input.format === "json") return fromRecords(frame, columns, plan);
  const asText = flags.text === undefined ? [] : splitList(flags.text, columns);
  return fromColumns(
    input,
    frame,
    plan,
    asText.map((name) => findColumn(name, columns, "--text")),
  );
}

function announceDisplacedId(columns: readonly string[]): void {
  if (columns.includes(ORIGINAL_ID)) {
    throw new AnalysisError(
      "DUPLICATE_COLUMN",
      `--id would move the file's own "id" to "${ORIGINAL_ID}", which the file has too. Rename one of them.`,
    );
  }
  printNote(`The file's own "id" is kept as "${ORIGINAL_ID}".`);
}

async function fromColumns(
  input: Input,
  typed: DataFrame,
  { sources, displaces }: IdPlan,
  asText: readonly string[],
): Promise<Documents> {
  const { fields } = typed.schema;
  const isCsv = input.format === "csv";
  // As numbers, 1.1 and 1.10 would be one id. So such a column is read as text, and only its stored value is cast.
  const needsText = ({ name, dataType }: StructField) =>
    isCsv && (asText.includes(name) || (sources.includes(name) && /double|boolean/.test(dataType.kind)));
  const readAs = fields.map((field) => (needsText(field) ? new StructField(field.name, new StringType()) : field));
  const rows = fields.some(needsText) ? await input.read(new StructType(readAs)) : typed;

  const id = joinParts(sources.map((name) => columnPart(name, readAs.find((field) => field.name === name)!.dataType)));
  const others = fields
    .filter(({ name }) => name !== "id" || displaces)
    .map(({ name, dataType }) => {
      const value = rows === typed || asText.includes(name) ? columnNamed(name) : columnNamed(name).cast(dataType);
      return value.alias(name === "id" ? ORIGINAL_ID : name);
    });
  const frame = rows.select(id.alias("id"), others);
  const inferred = frame.schema.fields.filter((field) => isCsv && field.dataType.kind !== "string");
  return {
    frame,
    properties: frame.columns,
    inferred: inferred.map((field) => field.name),
    at([column, ...inner]) {
      if (!frame.columns.includes(column!)) return lit(null).cast("string");
      return jsonText.at(F.coalesce(jsonText.encode(columnNamed(column!)), lit("null")), inner);
    },
  };
}

/** Changes nothing in a record but its id, and leaves one whose id is already right untouched. */
async function fromRecords(
  rows: DataFrame,
  columns: readonly string[],
  { sources, displaces }: IdPlan,
): Promise<Documents> {
  await checkJsonNumbers(rows);
  const record = columnNamed(RAW_BODY);
  const at = (path: readonly string[]) => jsonText.at(record, path);
  const orNull = (json: Column) => F.coalesce(json, lit("null"));
  const id = joinParts(sources.map((name) => propertyPart(record, name)));
  const kept = displaces ? [lit(`,"${ORIGINAL_ID}":`), orNull(at(["id"]))] : [];
  const patched = jsonText.merge(record, F.concat(lit('{"id":'), orNull(jsonText.encode(id)), ...kept, lit("}")));
  const document = isOwnId(sources) ? F.when(at(["id"]).rlike("^[-0-9]"), patched).otherwise(record) : patched;
  const properties = [...new Set(["id", ...columns, ...(displaces ? [ORIGINAL_ID] : [])])];
  return { frame: rows.select(document.alias(RAW_BODY)), properties, inferred: [], at };
}
