export { registerBuiltInSource } from "./api/context.js";
export { type Columns, DataFrame, type Row } from "./api/data-frame.js";
export * as functions from "./api/functions.js";
export { DataFrameReader, type Paths } from "./api/reader.js";
export { workerRunner } from "./api/run-on-worker.js";
export { type DataSourceRegistry, type RuntimeConfig, SparkSession, SparkSessionBuilder } from "./api/session.js";
export { frameLike, writeThrough } from "./api/write-through.js";
export { DataFrameWriter, type SaveOptions } from "./api/writer.js";
export { Column, type ColumnOrName, type LiteralValue, type Operand } from "./columns/column.js";
export { col, lit } from "./columns/functions.js";
export { columnNamed, jsonText } from "./columns/json-text.js";
export { AnalysisError, DataError, OptionError, UnsupportedError } from "./common/errors.js";
export { warn } from "./common/warn.js";
export type { DataSource } from "./connector/data-source.js";
export {
  type DryRun,
  type ReportDetails,
  type RowAddress,
  type Transactions,
  WriteError,
  type WriteProgress,
  type WriteReport,
} from "./connector/report.js";
export type {
  Distribution,
  Partitioner,
  Rehearsal,
  SaveMode,
  Sink,
  WritePlan,
  WriteRequest,
} from "./connector/sink.js";
export * from "./exports-connect.js";
export * from "./exports-files.js";
export * from "./exports-frames.js";
export * from "./exports-functions.js";
export * from "./exports-reads.js";
export * from "./exports-sql.js";
export * from "./exports-streams.js";
export * from "./exports-tasks.js";
export { csvOptions, jsonOptions, parquetOptions } from "./files/options.js";
export { OptionMap, type OptionValue } from "./options/option-map.js";
export { OptionTable } from "./options/option-table.js";
export { sessionSettings } from "./options/settings.js";
export { kinds, type ValueKind } from "./options/value-kinds.js";
export type { JsonStyle } from "./sql/format-json.js";
export {
  ArrayType,
  BinaryType,
  BooleanType,
  ByteType,
  type DataType,
  DateType,
  DecimalType,
  DoubleType,
  FloatType,
  IntegerType,
  LongType,
  MapType,
  NullType,
  ShortType,
  StringType,
  StructField,
  StructType,
  TimestampNTZType,
  TimestampType,
} from "./types/data-type.js";
export * from "./worker.js";
