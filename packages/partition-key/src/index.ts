export { type KeyDefinition, type KeyValue, parseKeyPath } from "./definition.js";
export { KeyHasher } from "./hasher.js";
