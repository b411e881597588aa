import type { DataSource } from "@ursid/engine";
import { oltpSink } from "./oltp-sink.js";

/** The format `cosmos.oltp`. */
export const cosmosOltp: DataSource = {
  name: "cosmos.oltp",
  source: { load: async (request) => (await import("./read/load-table.js")).loadTable(request) },
  sink: oltpSink,
};
