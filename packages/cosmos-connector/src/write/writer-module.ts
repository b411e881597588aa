import type { CreateWriter } from "@ursid/engine/worker";
import { BulkWriter } from "./bulk-writer.js";
import type { TaskConfig } from "./protocol.js";

export const createWriter: CreateWriter<TaskConfig, void> = (config, context) => new BulkWriter(config, context);
