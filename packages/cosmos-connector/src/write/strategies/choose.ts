import type { TaskConfig } from "../protocol.js";
import { bulkUpdate } from "./bulk-update.js";
import { patch } from "./patch.js";
import type { Strategy } from "./strategy.js";
import { transaction } from "./transaction.js";
import { wholeDocuments } from "./whole-documents.js";

export function chooseStrategy(config: TaskConfig): Strategy {
  if (config.flow.mode === "atomic") return transaction(config);
  switch (config.strategy) {
    case "ItemPatch":
    case "ItemPatchIfExists":
      return patch(config);
    case "ItemBulkUpdate":
      return bulkUpdate(config);
    default:
      return wholeDocuments(config.strategy, config);
  }
}
