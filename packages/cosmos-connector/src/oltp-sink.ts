import { type SaveMode, type Sink, UnsupportedError, type WritePlan, type WriteRequest } from "@ursid/engine";
import type { ContainerInfo } from "./client/container-info.js";
import { containerReplaced } from "./client/errors.js";
import { parseWriteSettings } from "./options/write-settings.js";
import { WRITER_MODULE } from "./worker-entry.js";
import type { TaskConfig } from "./write/protocol.js";
import { documentSource } from "./write/row-fields.js";

export const oltpSink: Sink<TaskConfig> = { writerModule: WRITER_MODULE, planWrite };

async function planWrite({
  schema,
  mode,
  options,
  settings,
  runOnWorker,
}: WriteRequest): Promise<WritePlan<TaskConfig>> {
  const { target, bulk, dates, upsertEnabled } = parseWriteSettings(
    settings.under("spark.cosmos.", "ursid.write.").with(options),
  );
  checkMode(mode, upsertEnabled);
  const documents = documentSource(schema, dates);
  const open = () => runOnWorker<ContainerInfo>("openContainer", target);
  const container = await open();
  return {
    config: { target, container, bulk },
    description: `${target.database}/${target.container} (ItemOverwrite, physical partitions: ${container.ranges.length})`,
    // Spreading by id keeps a document's rows in one task, and so in their order.
    distribution: { clusterBy: [documents.identity], required: false },
    fields: documents.fields(container.key),
    // A container that is made again has ranges with the same ids, so its replies look no different.
    async commit() {
      const now = await open().catch((error) => (/_NOT_FOUND$/.test(error.code) ? Promise.reject(error) : container));
      if (now.rid !== container.rid) throw containerReplaced(target.container);
    },
  };
}

function checkMode(mode: SaveMode, upsertEnabled: boolean): void {
  if (mode === "append" || (mode === "overwrite" && upsertEnabled)) return;
  throw new UnsupportedError(
    `cosmos.oltp does not take the save mode "${mode}": it never empties a container. Use "append", which with ItemOverwrite replaces the documents that exist.`,
  );
}
