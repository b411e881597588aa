const DATABASE_RID = "AAAAAQ==";
const CONTAINER_RID = "AAAAAYAAAAE=";

/** What a gateway says of an account with one container, partitioned on `/pk` into equal ranges. */
export function gatewayMetadata(path: string, endpoint: string, ranges = 4): object {
  if (path.endsWith("/pkranges")) {
    const start = (n: number) => ((BigInt(n) << 126n) / BigInt(ranges)).toString(16).toUpperCase().padStart(32, "0");
    const bound = (n: number) => (n === 0 ? "" : n === ranges ? "FF" : start(n));
    const range = (n: number) => ({ id: `${n}`, minInclusive: bound(n), maxExclusive: bound(n + 1) });
    return { PartitionKeyRanges: Array.from({ length: ranges }, (_, n) => range(n)) };
  }
  if (path.includes("/colls/")) {
    return {
      id: "orders",
      _rid: CONTAINER_RID,
      _self: `dbs/${DATABASE_RID}/colls/${CONTAINER_RID}/`,
      partitionKey: { paths: ["/pk"], kind: "Hash", version: 2 },
    };
  }
  const regions = [{ name: "Local", databaseAccountEndpoint: endpoint }];
  const userConsistencyPolicy = { defaultConsistencyLevel: "Session" };
  const replicas = { minReplicaSetSize: 3, maxReplicasetSize: 4 };
  return {
    id: "counting",
    writableLocations: regions,
    readableLocations: regions,
    userConsistencyPolicy,
    userReplicationPolicy: replicas,
    systemReplicationPolicy: replicas,
    queryEngineConfiguration: "{}",
  };
}
