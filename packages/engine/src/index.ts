export type { ByName } from "./api/arguments.js";
export { Catalog, type ColumnInfo, type TableInfo } from "./api/catalog.js";
export { registerBuiltInSource } from "./api/context.js";
export type { Names } from "./api/data-frame.js";
export { type Columns, DataFrame, type Row } from "./api/data-frame.js";
export { foldFrame } from "./api/fold-frame.js";
export { sessionOf, settingsOf } from "./api/frame-session.js";
export * as functions from "./api/functions.js";
export { type Aggregates, GroupedData } from "./api/grouped-data.js";
export type { JoinCondition, JoinType } from "./api/join-arguments.js";
export { tableFrame } from "./api/load-source.js";
export {
  DataFrameNaFunctions,
  type DropOptions,
  type FillValue,
  type Replacements,
  type Subset,
} from "./api/na-functions.js";
export { DataFrameReader, type Paths } from "./api/reader.js";
export { workerRunner } from "./api/run-on-worker.js";
export { type DataSourceRegistry, type RuntimeConfig, SparkSession, SparkSessionBuilder } from "./api/session.js";
export type { SqlParameters } from "./api/sql-host.js";
export { DataFrameStatFunctions } from "./api/stat-functions.js";
export { DataStreamReader } from "./api/stream-reader.js";
export { type BatchFunction, DataStreamWriter } from "./api/stream-writer.js";
export { registerBuiltInFunctions, type UdfRegistry } from "./api/udf-registry.js";
export { writeThrough } from "./api/write-through.js";
export { DataFrameWriter, type SaveOptions } from "./api/writer.js";
export {
  type CatalogPlugin,
  type CatalogProvider,
  type CatalogRequest,
  registerCatalogProvider,
  type TableDefinition,
} from "./catalog/plugin.js";
export { isSecret } from "./catalog/secrets.js";
export type { DanfoFrame } from "./closures/danfo.js";
export { type UserDefinedFunction, udf } from "./closures/udf.js";
export type { FunctionOptions, ModuleExport, WorkerFunction } from "./closures/worker-function.js";
export * from "./cluster-api.js";
export { Column, type ColumnOrName, type LiteralValue, type Operand } from "./columns/column.js";
export { col, lit } from "./columns/functions.js";
export { jsonDocument } from "./columns/json-document.js";
export { columnNamed, jsonText } from "./columns/json-text.js";
export { Window, WindowSpec } from "./columns/window.js";
export { AnalysisError, DataError, OptionError, UnsupportedError } from "./common/errors.js";
export { matchName } from "./common/text.js";
export { warn } from "./common/warn.js";
export type { DataSource } from "./connector/data-source.js";
export type { Filter, FilterValue } from "./connector/filter.js";
export type { ReadContext, ReadPartition } from "./connector/partition-reader.js";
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
export type { LeasedFiles, LoadRequest, Source } from "./connector/source.js";
export type { Scan, ScanRequest, SourceTable } from "./connector/source-table.js";
export type { StreamBatch, StreamContext, StreamReader, StreamSource, StreamTable } from "./connector/stream-source.js";
export { checkFiles } from "./files/check-files.js";
export { csvOptions, jsonOptions, parquetOptions, xlsxOptions } from "./files/options.js";
export { csvWriteOptions, jsonWriteOptions, parquetWriteOptions } from "./files/write/options.js";
export { OptionMap, type OptionValue } from "./options/option-map.js";
export { OptionTable } from "./options/option-table.js";
export { sessionSettings } from "./options/settings.js";
export { kinds, type ValueKind } from "./options/value-kinds.js";
export type { DecodeRules } from "./sql/decode-scalar.js";
export { CheckpointFile } from "./streaming/checkpoint/checkpoint-file.js";
export { checkpointFolder } from "./streaming/checkpoint/location.js";
export { consoleOptions, queryOptions } from "./streaming/options.js";
export {
  type SourceProgress,
  StreamingQueryError,
  type StreamingQueryProgress,
  type StreamingQueryStatus,
} from "./streaming/progress.js";
export type { StreamingQuery, StreamingQueryManager } from "./streaming/streaming-query.js";
export type { Trigger } from "./streaming/trigger.js";
export { isNumeric, isTemporal } from "./types/atomic.js";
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
export type { JsonStyle } from "./values/json-style.js";
export * from "./worker.js";
