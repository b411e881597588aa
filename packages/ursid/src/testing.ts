export { assertDataFrameEqual, type DataFrameEqualOptions } from "./testing/assert-data-frame.js";
export { assertSchemaEqual, type SchemaEqualOptions } from "./testing/assert-schema.js";
export { type FixtureOptions, type TestContainer, type UrsidFixtures, ursidFixtures } from "./testing/fixtures.js";
