export { parseKeyPath } from "@ursid/partition-key";
export { cosmosOltp } from "./oltp-source.js";
export { cosmosOptions } from "./options/cosmos-options.js";
export { TargetContainer } from "./target-container.js";
export { RAW_BODY } from "./write/row-fields.js";
