export { parseKeyPath } from "@ursid/partition-key";
export { cosmosFunctions, keyFunctions } from "./catalog/key-functions.js";
export { cosmosCatalog } from "./catalog/provider.js";
export { cosmosChangeFeed } from "./change-feed-source.js";
export { deadLetterVersion, readDeadLetters } from "./dead-letters.js";
export { RAW_BODY } from "./documents/row-fields.js";
export { cosmosOlap } from "./olap-source.js";
export { cosmosOltp } from "./oltp-source.js";
export { parseConnectionString } from "./options/connection-string.js";
export { cosmosOptions } from "./options/cosmos-options.js";
export { maxRuOptions } from "./options/max-ru.js";
export { fullKeyOf } from "./options/short-keys.js";
export type { SourceContainer } from "./read/source-container.js";
export { loadSourceContainer, readMany, readManyByPartitionKeys } from "./read-api.js";
export { TargetContainer } from "./target-container.js";
export { writeTransactionalBatch } from "./transactional-batch.js";

/** Only a session on a cluster needs these. */
export const loadClusterFormats = async () => (await import("./cluster-formats.js")).clusterFormats;
