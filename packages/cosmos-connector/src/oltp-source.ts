import type { DataSource } from "@ursid/engine";
import { oltpSink } from "./oltp-sink.js";

/** The format `cosmos.oltp`. */
export const cosmosOltp: DataSource = { name: "cosmos.oltp", sink: oltpSink };
