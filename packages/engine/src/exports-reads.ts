export { jsonDocument } from "./columns/json-document.js";
export type { DecodeRules } from "./sql/decode-scalar.js";
