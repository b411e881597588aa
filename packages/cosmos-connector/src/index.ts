export { parseKeyPath } from "@ursid/partition-key";
export { TargetContainer } from "./target-container.js";
export { cosmosOltp } from "./oltp-source.js";
export { cosmosOptions } from "./options/cosmos-options.js";
