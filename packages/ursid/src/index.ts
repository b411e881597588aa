// Every name here is a promise to users. What the packages share only with each other stays out.
import { cosmosOltp } from "@ursid/cosmos-connector";
import { registerBuiltInSource } from "@ursid/engine";

export { readDeadLetters, writeTransactionalBatch } from "@ursid/cosmos-connector";
export type {
  ColumnOrName,
  Columns,
  CreateWriter,
  DataSource,
  DataSourceRegistry,
  DataType,
  DataWriter,
  Distribution,
  DryRun,
  LiteralValue,
  Operand,
  OptionMap,
  OptionValue,
  Partitioner,
  Paths,
  Rehearsal,
  ReportDetails,
  Row,
  RowAddress,
  RowBatch,
  RuntimeConfig,
  SaveMode,
  SaveOptions,
  Sink,
  TaskContext,
  Transactions,
  WriteCounts,
  WritePlan,
  WriteProgress,
  WriteReport,
  WriteRequest,
} from "@ursid/engine";
export {
  AnalysisError,
  ArrayType,
  BinaryType,
  BooleanType,
  ByteType,
  Column,
  col,
  DataError,
  DataFrame,
  DataFrameReader,
  DataFrameWriter,
  DateType,
  DecimalType,
  DoubleType,
  FloatType,
  functions,
  IntegerType,
  LongType,
  lit,
  MapType,
  NullType,
  OptionError,
  ShortType,
  SparkSession,
  SparkSessionBuilder,
  StringType,
  StructField,
  StructType,
  TimestampNTZType,
  TimestampType,
  UnsupportedError,
  UrsidError,
  WriteError,
} from "@ursid/engine";

registerBuiltInSource(cosmosOltp);

export * from "./exports-account.js";
export * from "./exports-connect.js";
export * from "./exports-files.js";
export * from "./exports-frames.js";
export * from "./exports-functions.js";
export * from "./exports-reads.js";
export * from "./exports-sql.js";
export * from "./exports-streams.js";
export * from "./exports-tasks.js";
