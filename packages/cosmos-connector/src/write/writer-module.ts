// Everything that uses the SDK runs on the workers: loading it on the driver too would double a small write's time.
import type { CreateWriter } from "@ursid/engine/worker";
import { BulkWriter } from "./bulk-writer.js";
import type { TaskConfig } from "./protocol.js";

export { createContainer, openContainer } from "../client/open-container.js";

export const createWriter: CreateWriter<TaskConfig, void> = (config, context) => new BulkWriter(config, context);
