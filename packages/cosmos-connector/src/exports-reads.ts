export { cosmosOlap } from "./olap-source.js";
export type { SourceContainer } from "./read/source-container.js";
export { loadSourceContainer, readMany, readManyByPartitionKeys } from "./read-api.js";
