export { DataStreamReader } from "./api/stream-reader.js";
export { type BatchFunction, DataStreamWriter } from "./api/stream-writer.js";
export type { StreamBatch, StreamContext, StreamReader, StreamSource, StreamTable } from "./connector/stream-source.js";
export { CheckpointFile } from "./streaming/checkpoint/checkpoint-file.js";
export { checkpointFolder } from "./streaming/checkpoint/location.js";
export {
  type SourceProgress,
  StreamingQueryError,
  type StreamingQueryProgress,
  type StreamingQueryStatus,
} from "./streaming/progress.js";
export type { StreamingQuery, StreamingQueryManager } from "./streaming/streaming-query.js";
export type { Trigger } from "./streaming/trigger.js";
