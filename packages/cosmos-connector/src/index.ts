export { parseKeyPath } from "@ursid/partition-key";
export { ensureContainer } from "./ensure-container.js";
export { cosmosOltp } from "./oltp-source.js";
export { cosmosOptions } from "./options/cosmos-options.js";
