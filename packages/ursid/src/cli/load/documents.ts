import {
  AnalysisError,
  type Column,
  columnNamed,
  type DataFrame,
  functions as F,
  jsonText,
  listNames,
  lit,
  StringType,
  StructField,
  StructType,
} from "@ursid/engine";
import { printNote } from "../messages.js";
import { findColumn, splitList } from "./columns.js";
import { type Input, RAW_BODY } from "./input.js";

/** Where a file's own `id` goes when `--id` builds another. */
const ORIGINAL_ID = "originalId";

export interface Documents {
  readonly frame: DataFrame;
  /** The top-level properties that the documents will have. */
  readonly properties: readonly string[];
}

/** The file's rows, each with a string `id`. */
export async function readDocuments(input: Input, idFlag: string | undefined): Promise<Documents> {
  const frame = await input.read();
  const isJson = input.format === "json";
  const columns = isJson ? frame.columns.slice(0, -1) : frame.columns;
  if (columns.length === 0 && (await frame.count()) === 0) {
    throw new AnalysisError("EMPTY_INPUT", "The file is empty: it has neither columns nor rows.");
  }
  const sources = idSources(idFlag, columns);
  const displaces = columns.includes("id") && !(sources.length === 1 && sources[0] === "id");
  if (displaces) announceDisplacedId(columns);
  const properties = [...new Set(["id", ...columns, ...(displaces ? [ORIGINAL_ID] : [])])];
  if (isJson) return { frame: withJsonId(frame, sources, displaces), properties };

  const spelled = input.format === "csv" ? await respell(input, frame, sources) : frame;
  const id = joinParts(sources.map((name) => idPart(spelled, name)));
  const others = frame.schema.fields.flatMap(({ name, dataType }) => {
    const value = spelled === frame ? columnNamed(name) : columnNamed(name).cast(dataType);
    return name !== "id" ? [value.alias(name)] : displaces ? [value.alias(ORIGINAL_ID)] : [];
  });
  return { frame: spelled.select(id.alias("id"), others), properties };
}

function idSources(flag: string | undefined, columns: readonly string[]): string[] {
  if (flag !== undefined) return splitList(flag, columns).map((name) => findColumn(name, columns, "--id"));
  if (columns.includes("id")) return ["id"];
  const example = columns.find((name) => name.toLowerCase() === "id") ?? "COLUMN";
  throw new AnalysisError(
    "MISSING_ID",
    `The file has no column "id", and every document needs one. Name the columns that make a row unique with --id ${example}. Its columns are ${listNames(columns) || "none"}.`,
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

/** As numbers, 1.1 and 1.10 would be one id. So such columns are read again, as the text that the file has. */
async function respell(input: Input, frame: DataFrame, sources: readonly string[]): Promise<DataFrame> {
  const { fields } = frame.schema;
  const lossy = fields.filter(({ name, dataType }) => sources.includes(name) && /double|boolean/.test(dataType.kind));
  if (lossy.length === 0) return frame;
  const asText = (field: StructField) =>
    lossy.includes(field) ? new StructField(field.name, new StringType()) : field;
  return input.read(new StructType(fields.map(asText)));
}

function idPart(frame: DataFrame, name: string): Column {
  const type = frame.schema.fields.find((field) => field.name === name)!.dataType;
  if (!["array", "map", "struct", "binary"].includes(type.kind)) return columnNamed(name).cast("string");
  throw new AnalysisError(
    "INVALID_ID",
    `The column "${name}" is ${type}, which cannot be an id. Name another with --id.`,
  );
}

/** Escaping the separator keeps ("a|b", "c") and ("a", "b|c") apart. A null part makes the id null, which is refused. */
function joinParts(parts: readonly Column[]): Column {
  if (parts.length === 1) return parts[0]!;
  const escaped = parts.map((part) => F.replace(F.replace(part, lit("~"), lit("~~")), lit("|"), lit("~|")));
  return F.concat(...escaped.flatMap((part) => [lit("|"), part]).slice(1));
}

/** Changes nothing in a record but its id, and leaves one whose id is already right untouched. */
function withJsonId(frame: DataFrame, sources: readonly string[], displaces: boolean): DataFrame {
  const record = columnNamed(RAW_BODY);
  const at = (name: string) => jsonText.at(record, [name]);
  const orNull = (json: Column) => F.coalesce(json, lit("null"));
  const id = joinParts(sources.map((name) => F.when(at(name).rlike("^[^[{]"), columnNamed(name))));
  const kept = displaces ? [lit(`,"${ORIGINAL_ID}":`), orNull(at("id"))] : [];
  const patched = jsonText.merge(record, F.concat(lit('{"id":'), orNull(jsonText.encode(id)), ...kept, lit("}")));
  const ownId = sources.length === 1 && sources[0] === "id";
  return frame.select((ownId ? F.when(at("id").rlike("^[-0-9]"), patched).otherwise(record) : patched).alias(RAW_BODY));
}
