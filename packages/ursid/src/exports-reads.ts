import { cosmosOlap } from "@ursid/cosmos-connector";
import { registerBuiltInSource } from "@ursid/engine";

export { readMany, readManyByPartitionKeys } from "@ursid/cosmos-connector";

registerBuiltInSource(cosmosOlap);
