import { keys } from "./keys.js";

export const readOptions = {
  options: {},
  unsupported: {},
  ignored: {
    "since they apply to reading": keys(`
      read.{customQuery,maxItemCount,prefetchBufferSize,responseContinuationTokenLimitInKb,forceEventualConsistency}
      read.{consistencyStrategy,maxIntegratedCacheStalenessInMS,schemaConversionMode,partitioning.strategy}
      read.{allowInvalidJsonWithDuplicateJsonProperties,runtimeFiltering.enabled,readManyFiltering.enabled}
      read.readManyByPk.{nullHandling,maxConcurrentBatchPrefetch,maxBatchSize}
      read.inferSchema.{enabled,samplingSize,query,includeSystemProperties,includeTimestamp,forceNullableProperties}
      partitioning.{targetedCount,feedRangeFilter} views.repositoryPath`),
  },
} as const;
