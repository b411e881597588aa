import { kinds } from "@ursid/engine";
import { always } from "./keys.js";

const DAY_MS = 86_400_000;

export const writeOptions = {
  options: {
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
    "spark.cosmos.write.strategy": "ItemOverwrite",
    "spark.cosmos.write.bulk.enabled": "true",
    "spark.cosmos.write.bulk.transactional": "false",
    "spark.cosmos.write.bulk.initialBatchSize": "100",
    "spark.cosmos.write.bulk.minTargetBatchSize": "1",
    "spark.cosmos.serialization.inclusionMode": "Always",
    "spark.cosmos.serialization.dateTimeConversionMode": "Default",
    ...always(`
      write.point.maxConcurrency write.bulk.maxConcurrentCosmosPartitions
      write.patch.{defaultOperationType,columnConfigs,filter} write.bulkUpdate.columnConfigs
      write.bulk.transactional.{maxOperationsConcurrency,maxBatchesConcurrency}`),
  },
} as const;
