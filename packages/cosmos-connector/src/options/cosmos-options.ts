import { kinds, OptionTable, type ValueKind } from "@ursid/engine";

const DAY_MS = 86_400_000;

const endpoint: ValueKind<string> = {
  expected: "a URL such as https://NAME.documents.azure.com",
  parse(text) {
    const url = URL.canParse(text.trim()) ? new URL(text.trim()) : undefined;
    const plain = url && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/`;
    return plain ? url.origin : undefined;
  },
};

const base64: ValueKind<string> = {
  expected: "the account's key, in base64",
  parse: (text) => (/^[A-Za-z0-9+/]+={0,2}$/.test(text.trim()) ? text.trim() : undefined),
};

const resourceName: ValueKind<string> = {
  expected: "a name without / \\ ? # or a space at the end",
  parse: (text) => (/^[^/\\?#]*[^/\\?# ]$/.test(text) && !/^\.\.?$/.test(text) ? text : undefined),
};

const headerText: ValueKind<string> = {
  expected: "printable ASCII",
  parse: (text) => (/^[ -~]*$/.test(text) ? text : undefined),
};

/** Expands `a.{b,c} d` to `spark.cosmos.a.b`, `spark.cosmos.a.c` and `spark.cosmos.d`. */
function keys(list: string): string[] {
  return list
    .trim()
    .split(/\s+/)
    .flatMap((item) => {
      const [, stem, endings = ""] = /^([^{]*)(?:\{(.*)\})?$/.exec(item)!;
      return endings.split(",").map((ending) => `spark.cosmos.${stem}${ending}`);
    });
}

const always = (list: string) => Object.fromEntries(keys(list).map((key) => [key, null]));

export const cosmosOptions = new OptionTable({
  owner: "cosmos.oltp",
  options: {
    "spark.cosmos.accountEndpoint": {
      kind: endpoint,
      required: true,
      // A connection string pasted here by mistake holds the key.
      secret: true,
      doc: "The account's address.",
    },
    "spark.cosmos.accountKey": { kind: base64, required: true, secret: true, doc: "A read-write master key." },
    "spark.cosmos.database": { kind: resourceName, required: true, doc: "The database, which must exist." },
    "spark.cosmos.container": { kind: resourceName, required: true, doc: "The container, which must exist." },
    "spark.cosmos.applicationName": { kind: headerText, doc: "Added to the user agent of every request." },
    "spark.cosmos.write.maxRetryCount": {
      kind: kinds.integer(0),
      default: 10,
      doc: "Retries of a row after transient failures. Throttling and splits do not count.",
    },
    "spark.cosmos.write.bulk.maxBatchSize": {
      kind: kinds.integer(1),
      default: 100,
      doc: "Rows in one request. More than 100 means 100.",
    },
    "spark.cosmos.write.bulk.targetedPayloadSizeInBytes": {
      kind: kinds.integer(1, 2_097_152),
      default: 220_201,
      doc: "UTF-8 bytes in one request. A larger row goes alone.",
    },
    "spark.cosmos.write.bulk.maxPendingOperations": {
      kind: kinds.integer(1),
      default: 10_688,
      doc: "Unfinished rows that a task may hold. It also stops taking rows while they keep 32 MB in memory.",
    },
    "spark.cosmos.write.flush.noProgress.maxIntervalInSeconds": {
      kind: kinds.integer(1),
      default: 180,
      doc: "A task fails, listing its pending ids, after this long with no row finished or throttled.",
    },
    "spark.cosmos.write.flush.noProgress.maxRetryIntervalInSeconds": {
      kind: kinds.integer(1),
      default: 2700,
      doc: "The same, when every attempt is throttled.",
    },
    "spark.cosmos.write.upsertEnabled": {
      kind: kinds.boolean,
      doc: "When true, the save mode `overwrite` is allowed, and upserts like `append`. False is not supported.",
    },
    "ursid.write.dates": {
      kind: kinds.oneOf("epoch", "iso"),
      default: "epoch",
      doc: "`epoch` writes a date as days and a timestamp as microseconds since 1970. `iso` writes ISO 8601 text.",
    },
    "ursid.write.flushIntervalMs": {
      kind: kinds.integer(0, DAY_MS),
      default: 1000,
      doc: "The longest that a row waits for its request to fill.",
    },
    "ursid.write.requestTimeoutMs": {
      kind: kinds.integer(1, DAY_MS),
      default: 65_000,
      doc: "How long a request may go unanswered before it is sent again.",
    },
  },
  unsupported: {
    "spark.cosmos.auth.type": "MasterKey",
    "spark.cosmos.account.azureEnvironment": "Azure",
    "spark.cosmos.write.strategy": "ItemOverwrite",
    "spark.cosmos.write.bulk.enabled": "true",
    "spark.cosmos.write.bulk.transactional": "false",
    "spark.cosmos.write.bulk.initialBatchSize": "100",
    "spark.cosmos.write.bulk.minTargetBatchSize": "1",
    "spark.cosmos.serialization.inclusionMode": "Always",
    "spark.cosmos.serialization.dateTimeConversionMode": "Default",
    "spark.cosmos.throughputControl.enabled": "false",
    ...always(`
      auth.aad.{clientId,clientSecret,clientCertPemBase64,clientCertSendChain,resourceId,audience}
      account.{tenantId,subscriptionId,resourceGroupName} account.azureEnvironment.{aad,management,management.scope}
      preferredRegionsList preferredRegions additionalHeaders
      write.point.maxConcurrency write.bulk.maxConcurrentCosmosPartitions
      write.patch.{defaultOperationType,columnConfigs,filter} write.bulkUpdate.columnConfigs
      write.bulk.transactional.{maxOperationsConcurrency,maxBatchesConcurrency}
      throughputControl.{name,targetThroughput,targetThroughputThreshold,priorityLevel,throughputBucket}
      throughputControl.{accountEndpoint,accountKey,preferredRegionsList}
      throughputControl.globalControl.{useDedicatedContainer,database,container,renewIntervalInMS,expireIntervalInMS}
      diagnostics diagnostics.sampling.{maxCount,intervalInSeconds}
      diagnostics.thresholds.{latency.pointOperationInMs,latency.nonPointOperationInMs,requestCharge}`),
  },
  ignored: {
    "since they tune the JVM connector and its transport": keys(`
      useGatewayMode userAgent.format http.connectionPoolSize metadata.feedRange.refreshIntervalInSeconds
      write.flush.intervalInSeconds disableTcpConnectionEndpointRediscovery enforceNativeTransport
      proactiveConnectionInitialization proactiveConnectionInitializationDurationInSeconds
      accountDataResolverServiceName account.{clientBuilderInterceptors,clientInterceptors} write.onRetryCommitInterceptor
      throughputControl.{useGatewayMode,disableTcpConnectionEndpointRediscovery}
      diagnostics.azureMonitor.{enabled,connectionString,auth.enabled,auth.type,liveMetrics.enabled,metrics.intervalInSeconds}
      diagnostics.azureMonitor.sampling.{rate,maxCount,intervalInSeconds}
      diagnostics.azureMonitor.log.{level,sampling.maxCount,sampling.intervalInSeconds}
      metrics.{slf4j.enabled,intervalInSeconds,azureMonitor.connectionString} clientTelemetry.{enabled,endpoint}`),
    "since they apply to reading": keys(`
      read.{customQuery,maxItemCount,prefetchBufferSize,responseContinuationTokenLimitInKb,forceEventualConsistency}
      read.{consistencyStrategy,maxIntegratedCacheStalenessInMS,schemaConversionMode,partitioning.strategy}
      read.{allowInvalidJsonWithDuplicateJsonProperties,runtimeFiltering.enabled,readManyFiltering.enabled}
      read.readManyByPk.{nullHandling,maxConcurrentBatchPrefetch,maxBatchSize}
      read.inferSchema.{enabled,samplingSize,query,includeSystemProperties,includeTimestamp,forceNullableProperties}
      partitioning.{targetedCount,feedRangeFilter} views.repositoryPath
      changeFeed.{mode,startFrom,itemCountPerTriggerHint,performance.monitoring.enabled}
      changeFeed.{batchCheckpointLocation,batchCheckpointLocation.ignoreWhenInvalid}`),
  },
});
