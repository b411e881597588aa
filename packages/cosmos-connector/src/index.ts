export { parseKeyPath } from "@ursid/partition-key";
export * from "./exports-account.js";
export * from "./exports-reads.js";
export * from "./exports-sql.js";
export * from "./exports-streams.js";
export { cosmosOltp } from "./oltp-source.js";
export { cosmosOptions } from "./options/cosmos-options.js";
export { TargetContainer } from "./target-container.js";
export { RAW_BODY } from "./write/row-fields.js";
