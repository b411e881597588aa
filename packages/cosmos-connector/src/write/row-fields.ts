import {
  AnalysisError,
  type Column,
  columnNamed,
  type DataType,
  didYouMean,
  functions as F,
  jsonText,
  lit,
  type StructType,
  UnsupportedError,
  warn,
} from "@ursid/engine";
import { type KeyDefinition, parseKeyPath } from "@ursid/partition-key";

/** A string column of this name holds each document's JSON text, which is stored as it is. */
export const RAW_BODY = "_rawBody";

/** Where a frame's documents come from: its columns, or the JSON text in `_rawBody`. */
export interface DocumentSource {
  /** Equal for all the rows of one document. */
  readonly identity: Column;
  /** The fields that the writers receive, in the order of `protocol.ts`. */
  fields(key: KeyDefinition): Column[];
}

/** Refuses a schema that cannot give valid documents. */
export function documentSource(schema: StructType, dates: "epoch" | "iso"): DocumentSource {
  const typeOf = (name: string) => schema.fields.find((field) => field.name === name)?.dataType;
  if (typeOf(RAW_BODY)?.kind === "string") {
    const at = (path: readonly string[]) => jsonText.at(columnNamed(RAW_BODY), path);
    return {
      identity: at(["id"]),
      fields: (key) => [at([]), at(["id"]), ...key.paths.map((path) => at(namesOf(path)))],
    };
  }
  if (typeOf("_origin_rawBody")?.kind === "string") {
    throw new UnsupportedError(
      `A column "_origin_rawBody" is not supported. Name it "${RAW_BODY}" to write it as the document.`,
    );
  }
  checkIdColumn(schema);

  const keyField = (path: string): Column => {
    const [column, ...inner] = namesOf(path) as [string, ...string[]];
    if (warnIfAbsent(path, [column, ...inner], schema)) return lit(null).cast("string");
    const json = jsonText.encode(columnNamed(column), dates);
    return inner.length > 0 ? jsonText.at(json, inner) : F.coalesce(json, lit("null"));
  };
  return {
    identity: columnNamed("id"),
    fields: (key) => [jsonText.encode(F.struct("*"), dates), keyField("/id"), ...key.paths.map(keyField)],
  };
}

function checkIdColumn(schema: StructType): void {
  const id = schema.fields.find((field) => field.name === "id");
  if (id && id.dataType.kind !== "string") {
    throw new AnalysisError(
      "INVALID_ID",
      `The column "id" is ${id.dataType}, but a document's id must be a string. Cast it: .withColumn("id", col("id").cast("string")).`,
    );
  }
  if (id) return;
  const source = JSON.stringify(schema.fieldNames().find((name) => name.toLowerCase() === "id") ?? "key");
  throw new AnalysisError(
    "MISSING_ID",
    `There is no column "id", in lower case, and every document needs one. Make it from a column that is unique: .withColumn("id", col(${source}).cast("string")).`,
  );
}

/** Follows a key's path as far as the schema has fixed names, and returns whether it leads nowhere. */
function warnIfAbsent(path: string, [name, ...rest]: readonly string[], type: DataType): boolean {
  if (name === undefined || type.kind === "map") return false;
  const fields = type.kind === "struct" ? type.fields : [];
  const field = fields.find((candidate) => candidate.name === name);
  if (field) return warnIfAbsent(path, rest, field.dataType);
  // A number in a path may pick an array's element.
  if (type.kind === "array" && /^\d+$/.test(name)) return false;
  const effect = "so every document goes to the one logical partition for absent keys";
  const hint = didYouMean(
    name,
    fields.map((candidate) => candidate.name),
  );
  warn("PARTITION_KEY_ABSENT", `The partition key is ${path}, but the rows have no "${name}" there, ${effect}.${hint}`);
  return true;
}

function namesOf(path: string): string[] {
  const names = parseKeyPath(path);
  if (names) return names;
  throw new UnsupportedError(`The container's partition key path ${JSON.stringify(path)} cannot be understood.`);
}
