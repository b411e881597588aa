import type { Reply } from "../protocol/reply.js";
import type { Request } from "../protocol/request.js";
import { badRequest } from "../protocol/service-error.js";
import { methodNotAllowed } from "./lookup.js";

export function accountRoute(request: Request): Reply {
  if (request.method !== "GET") throw methodNotAllowed(request);
  const host = request.header("host");
  if (!host) throw badRequest("The request has no Host header.");
  // Clients send all later requests here, so it must be the address by which this one came.
  const locations = [{ name: "Local", databaseAccountEndpoint: `http://${host}/` }];
  const replicas = { minReplicaSetSize: 3, maxReplicasetSize: 4 };
  const account = {
    id: "ursid-emulator",
    _rid: host,
    _self: "",
    _dbs: "//dbs/",
    media: "//media/",
    addresses: "//addresses/",
    writableLocations: locations,
    readableLocations: locations,
    enableMultipleWriteLocations: false,
    userConsistencyPolicy: { defaultConsistencyLevel: "Session" },
    userReplicationPolicy: { ...replicas, asyncReplication: false },
    systemReplicationPolicy: replicas,
    readPolicy: { primaryReadCoefficient: 1, secondaryReadCoefficient: 1 },
    queryEngineConfiguration: "{}",
  };
  return { status: 200, headers: {}, body: JSON.stringify(account) };
}
