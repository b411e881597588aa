import { type DecodeRules, OptionError, OptionMap } from "@ursid/engine";
import type { CosmosValues } from "./cosmos-options.js";
import { type ResolvedOptions, resolveOptions } from "./target-settings.js";
import { checkThroughputOptions } from "./throughput-settings.js";
import { styleOf } from "./write-settings.js";

const USUAL_PAGE_SIZE = 1000;
const USUAL_PREFETCH = 8;

/** How a read asks for pages. */
export interface Paging {
  readonly pageSize: number;
  readonly prefetch: number;
  readonly maxRetries: number;
  readonly headers: Readonly<Record<string, string>>;
}

/** Checks the options of a read. */
export function resolveReadOptions(settings: OptionMap, options: OptionMap): ResolvedOptions {
  if (options.get("path") !== undefined) {
    throw new OptionError("INVALID_OPTION", 'A container has no path. Name it in the option "spark.cosmos.container".');
  }
  const oldName = options.get("query_custom");
  const renamed = new OptionMap(oldName === undefined ? [] : [["spark.cosmos.read.customQuery", oldName]]);
  const resolved = resolveOptions(settings, renamed.with(options));
  checkThroughputOptions(resolved.values);
  return resolved;
}

export function pagingOf(values: CosmosValues): Paging {
  const pageSize = values["spark.cosmos.read.maxItemCount"];
  const strategy = values["spark.cosmos.read.consistencyStrategy"];
  const staleness = values["spark.cosmos.read.maxIntegratedCacheStalenessInMS"];
  const eventual = strategy === "Default" && values["spark.cosmos.read.forceEventualConsistency"];
  const tokenLimit = values["spark.cosmos.read.responseContinuationTokenLimitInKb"];
  return {
    pageSize,
    prefetch: values["spark.cosmos.read.prefetchBufferSize"] ?? (pageSize > USUAL_PAGE_SIZE ? 1 : USUAL_PREFETCH),
    maxRetries: values["ursid.read.maxRetryCount"],
    headers: {
      "x-ms-documentdb-responsecontinuationtokenlimitinkb": String(tokenLimit),
      ...(eventual && { "x-ms-consistency-level": "Eventual" }),
      ...(strategy !== "Default" && { "x-ms-cosmos-read-consistency-strategy": strategy }),
      ...(staleness !== undefined && { "x-ms-dedicatedgateway-max-age": String(staleness) }),
    },
  };
}

export function decodeRulesOf(values: CosmosValues): DecodeRules {
  const { dates, zone = "UTC" } = styleOf(values);
  return {
    strict: values["spark.cosmos.read.schemaConversionMode"] === "Strict",
    millisecondsIn: dates === "millis" ? zone : undefined,
  };
}
