export { parseKeyPath } from "@ursid/partition-key";
export { cosmosOltp } from "./oltp-source.js";
export { cosmosOptions } from "./options/cosmos-options.js";
export { TargetContainer } from "./target-container.js";
