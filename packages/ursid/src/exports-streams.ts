import { cosmosChangeFeed } from "@ursid/cosmos-connector";
import { registerBuiltInSource } from "@ursid/engine";

export type {
  BatchFunction,
  SourceProgress,
  StreamBatch,
  StreamContext,
  StreamingQuery,
  StreamingQueryManager,
  StreamingQueryProgress,
  StreamingQueryStatus,
  StreamReader,
  StreamSource,
  StreamTable,
  Trigger,
} from "@ursid/engine";
export { DataStreamReader, DataStreamWriter, StreamingQueryError } from "@ursid/engine";

registerBuiltInSource(cosmosChangeFeed);
