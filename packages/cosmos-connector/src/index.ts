export { parseKeyPath } from "@ursid/partition-key";
export { ensureContainer, readKeyPaths } from "./containers.js";
export { cosmosOltp } from "./oltp-source.js";
export { cosmosOptions } from "./options/cosmos-options.js";
