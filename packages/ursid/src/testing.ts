export { assertSchemaEqual } from "./testing/assert-schema.js";
