import { type OptionMap, UnsupportedError } from "@ursid/engine";
import type { Target } from "../client/target.js";
import { cosmosOptions } from "./cosmos-options.js";
import { parseTarget } from "./target-settings.js";

const SERVICE_BATCH_LIMIT = 100;

export interface BulkSettings {
  readonly maxRetries: number;
  readonly batchRows: number;
  readonly batchBytes: number;
  readonly flushIntervalMs: number;
  readonly maxPendingRows: number;
  readonly stallMs: number;
  readonly throttledStallMs: number;
}

export interface WriteSettings {
  readonly target: Target;
  readonly bulk: BulkSettings;
  readonly dates: "epoch" | "iso";
  readonly upsertEnabled: boolean;
}

/** Checks the options of a write. As in Microsoft's connector, keys outside our prefixes are not ours to judge. */
export function parseWriteSettings(options: OptionMap): WriteSettings {
  const values = cosmosOptions.parse(options.under("spark.cosmos.", "ursid."));
  const upsertEnabled = values["spark.cosmos.write.upsertEnabled"];
  if (upsertEnabled === false) {
    throw new UnsupportedError('Option "spark.cosmos.write.upsertEnabled" can only be true: every write is an upsert.');
  }
  return {
    target: parseTarget(values),
    bulk: {
      maxRetries: values["spark.cosmos.write.maxRetryCount"],
      batchRows: Math.min(values["spark.cosmos.write.bulk.maxBatchSize"], SERVICE_BATCH_LIMIT),
      batchBytes: values["spark.cosmos.write.bulk.targetedPayloadSizeInBytes"],
      flushIntervalMs: values["ursid.write.flushIntervalMs"],
      maxPendingRows: values["spark.cosmos.write.bulk.maxPendingOperations"],
      stallMs: values["spark.cosmos.write.flush.noProgress.maxIntervalInSeconds"] * 1000,
      throttledStallMs: values["spark.cosmos.write.flush.noProgress.maxRetryIntervalInSeconds"] * 1000,
    },
    dates: values["ursid.write.dates"],
    upsertEnabled: upsertEnabled ?? false,
  };
}
