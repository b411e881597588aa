import type { DataType } from "../types/data-type.js";

interface Files {
  /** Absolute paths, in the order in which they are read. */
  readonly paths: readonly string[];
  readonly bytes: number;
  /** Known when loading had to read every row anyway. */
  readonly rowCount?: number;
}

export interface Dialect {
  readonly sep: string;
  readonly quote: string;
  readonly escape: string;
}

export interface CsvSource extends Files {
  readonly format: "csv";
  readonly header: boolean;
  readonly sep: string;
  readonly quote: string;
  readonly escape: string;
  readonly nullValue: string | undefined;
  /** What ends the rows of each file whose first row is too intricate to leave to detection. */
  readonly lineEnds: Readonly<Record<string, string>>;
  /** Read by one thread. Several have to guess where rows begin, and may fail inside a value of many lines. */
  readonly serial: boolean;
  /** The types were inferred from every row, so no value needs checking again. */
  readonly verified: boolean;
}

export interface JsonSource extends Files {
  readonly format: "json";
  /** The files that are one array of records. In the others, records follow one another. */
  readonly arrayPaths: readonly string[];
  /** The last column is each record's JSON text. */
  readonly raw: boolean;
}

export interface ParquetSource extends Files {
  readonly format: "parquet";
}

/** Files as `load()` found them, and how to parse them. */
export type FileSource = CsvSource | JsonSource | ParquetSource;

/** The longest CSV row or JSON record. It is well above the 2 MB of a Cosmos DB document. */
export const MAX_RECORD_BYTES = 8 * 1024 * 1024;

// Both the readers and DuckDB can find these faults, and a user should hear the same from either.
export const TOO_LONG = `is longer than the limit of ${MAX_RECORD_BYTES / 2 ** 20} MB`;
export const NOT_UTF8 = "the text is not UTF-8. Save the file with the UTF-8 encoding.";

/** What stands for null in a folder name such as `year=2024`. */
export const NULL_FOLDER = "__HIVE_DEFAULT_PARTITION__";

/** The separators that are recognised without the option `sep`. */
export const SEPARATORS = [",", ";", "\t", "|"];

/** Java patterns for dates and times in text. Without one, the text is ISO 8601. */
export interface DatePatterns {
  readonly dateFormat?: string | undefined;
  readonly timestampFormat?: string | undefined;
  readonly timestampNTZFormat?: string | undefined;
}

export function patternFor(patterns: DatePatterns, { kind }: DataType): string | undefined {
  if (kind === "date") return patterns.dateFormat;
  return kind === "timestamp"
    ? patterns.timestampFormat
    : kind === "timestamp_ntz"
      ? patterns.timestampNTZFormat
      : undefined;
}
