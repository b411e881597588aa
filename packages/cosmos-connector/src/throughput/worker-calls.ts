// What throughput control asks of a worker, since the driver does not load the SDK.
export { readProvisionedThroughput } from "./provisioned.js";
