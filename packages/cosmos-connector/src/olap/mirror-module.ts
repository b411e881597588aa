// What a sync runs on the workers, where alone the SDK is loaded.
export { openContainer } from "../client/open-container.js";
export * from "../throughput/worker-calls.js";
export { fetchChanges, fetchIdentities, readDatabaseCreated } from "./fetch-changes.js";
