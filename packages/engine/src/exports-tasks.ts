export { tableFrame } from "./api/load-source.js";
export type { DanfoFrame } from "./closures/danfo.js";
export { type UserDefinedFunction, udf } from "./closures/udf.js";
export type { FunctionOptions, ModuleExport, WorkerFunction } from "./closures/worker-function.js";
export type { Filter, FilterValue } from "./connector/filter.js";
export type { ReadContext, ReadPartition } from "./connector/partition-reader.js";
export type { LeasedFiles, LoadRequest, Source } from "./connector/source.js";
export type { Scan, ScanRequest, SourceTable } from "./connector/source-table.js";
