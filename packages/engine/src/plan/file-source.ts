interface Files {
  /** Absolute paths, in the order in which they are read. */
  readonly paths: readonly string[];
  readonly bytes: number;
  /** Known when loading had to read every row anyway. */
  readonly rowCount?: number;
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
