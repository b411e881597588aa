export { sessionOf, settingsOf } from "./api/frame-session.js";
export { jsonDocument } from "./columns/json-document.js";
export type { DecodeRules } from "./sql/decode-scalar.js";
