// What a sync runs on the workers, where alone the SDK is loaded.
export { readDatabaseCreated } from "../client/database-created.js";
export { openContainer } from "../client/open-container.js";
export * from "../throughput/worker-calls.js";
export { fetchChanges, fetchIdentities } from "./fetch-changes.js";
