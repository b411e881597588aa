// Runs on a worker. Pages reach DuckDB through files, so the driver's JavaScript never touches them.
import { setImmediate } from "node:timers/promises";
import { messageOf, UrsidError } from "../common/errors.js";
import type { ReadPartition } from "../connector/partition-reader.js";
import type { SpoolInput, SpoolOutput, SpoolRequest } from "./spool-protocol.js";
import { SpoolWriter } from "./spool-writer.js";

/** Files that may wait for the driver. The reader is not asked for more while there are this many. */
const FILES_AHEAD = 2;

export async function spool({ reading, prefix, port }: SpoolRequest): Promise<void> {
  const { module, partitionId, partition, config } = reading;
  const cancellation = new AbortController();
  const { signal } = cancellation;
  const post = (output: SpoolOutput) => port.postMessage(output);
  const writer = new SpoolWriter(prefix, partitionId);
  let waiting = 0;
  let wake: (() => void) | undefined;
  const hear = (input: SpoolInput) => {
    if (input.kind === "cancel") cancellation.abort();
    else waiting -= input.count;
    wake?.();
  };
  const sendFile = () => {
    const file = writer.finish();
    if (file) post({ kind: "file", file });
    waiting++;
  };
  port.on("message", hear).on("close", () => hear({ kind: "cancel" }));
  try {
    const read: ReadPartition = (await import(module)).readPartition;
    if (typeof read !== "function")
      throw new UrsidError("INVALID_DATA_SOURCE", `${module} does not export a function readPartition.`);
    const send = (message: unknown) => post({ kind: "message", message });
    for await (const page of read(partition, config, { partitionId, signal, send })) {
      if (signal.aborted) return;
      if (writer.add(page)) sendFile();
      // A reader that never waits would otherwise starve the worker's other tasks, and not hear the driver.
      await setImmediate();
      while (waiting >= FILES_AHEAD && !signal.aborted) {
        await new Promise<void>((resolve) => {
          wake = resolve;
        });
      }
      if (signal.aborted) return;
    }
    sendFile();
  } catch (error) {
    if (error instanceof UrsidError) throw error;
    const failure = new UrsidError("READ_FAILED", `Reading partition ${partitionId} failed: ${messageOf(error)}`);
    throw Object.assign(failure, error instanceof Error && { stack: error.stack });
  } finally {
    writer.close();
  }
}
