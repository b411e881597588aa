// What throughput control asks of a worker, since the driver does not load the SDK.
export { deleteClaim, openControlContainer, readOtherClaims, writeClaim } from "./control-container.js";
export { readProvisionedThroughput } from "./provisioned.js";
