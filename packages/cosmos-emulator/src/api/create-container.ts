import { isIntegerIn } from "../json/values.js";
import type { Account } from "../model/account.js";
import { parseContainerDefinition } from "../model/definition.js";
import { parseThroughput, rangesNeeded } from "../model/throughput.js";
import { LIMITS } from "../protocol/limits.js";
import { checkOptionNames, invalidArgument } from "./settings.js";
import type { ContainerOptions } from "./types.js";

const OPTIONS = ["database", "container", "partitionKey", "partitionKeyVersion", "physicalPartitions", "throughput"];

/** Checks every option before it creates anything, so that a mistake leaves no empty database behind. */
export function createContainer(account: Account, options: ContainerOptions): void {
  checkOptionNames("createContainer", options, OPTIONS);
  const paths = [options.partitionKey].flat();
  const definition = parseContainerDefinition({
    id: options.container,
    partitionKey: { paths, kind: paths.length > 1 ? "MultiHash" : "Hash", version: options.partitionKeyVersion ?? 2 },
  });
  const throughput = parseThroughput(options.throughput, undefined);
  const needed = rangesNeeded(throughput);
  const { physicalPartitions = needed } = options;
  if (!isIntegerIn(physicalPartitions, needed, LIMITS.initialRanges)) {
    const rule = `an integer from ${needed} to ${LIMITS.initialRanges} (each serves at most ${LIMITS.rangeRu} RU/s)`;
    throw invalidArgument("physicalPartitions", rule, physicalPartitions);
  }
  const database = account.databases.get(options.database) ?? account.createDatabase(options.database, undefined);
  account.createContainer(database, definition, throughput, physicalPartitions);
}
