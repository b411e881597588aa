import { existsSync } from "node:fs";
import { cosmosOptions, maxRuOptions } from "@ursid/cosmos-connector";
import { OptionError, OptionMap } from "@ursid/engine";
import { type Account, type AccountFlags, openAccount } from "../load/account.js";
import { sortOptions } from "../load/flags.js";
import type { SourceFlags } from "./source-flags.js";

type Options = Record<string, string>;

/** The connector's options that would do nothing, since both commands take documents whole and as they are now. */
const FOR_FRAMES =
  /^(ursid\.olap\.|spark\.cosmos\.(changeFeed\.|autoSchemaMerge|read\.(readMany|schemaConversionMode|inferSchema\.(?!include))))/i;

const NO_EFFECT = {
  export: /^(spark\.cosmos\.(write|serialization)\.|ursid\.(write\.(?!requestTimeoutMs)|read\.rawSystemProperties))/i,
  copy: /^spark\.cosmos\.read\.inferSchema\./i,
};

/** Each `--option`, by whose it is: the session's, the connector's, or else a file writer's. */
export function splitOptions(
  flags: SourceFlags,
  command: keyof typeof NO_EFFECT,
): { session: Options; connector: Options; other: Options } {
  const { session, read, write } = sortOptions(flags.option);
  const rest = Object.entries({ ...read, ...write });
  for (const [key] of rest) {
    if (cosmosOptions.knows(key) && (FOR_FRAMES.test(key) || NO_EFFECT[command].test(key)))
      throw new OptionError("INVALID_OPTION", `The option "${key}" has no effect on ursid ${command}. Leave it out.`);
  }
  const isConnectors = ([key]: [string, string]) => cosmosOptions.knows(key) || /^(spark|ursid\.read)\./i.test(key);
  return {
    session,
    connector: Object.fromEntries(rest.filter(isConnectors)),
    other: Object.fromEntries(rest.filter((entry) => !isConnectors(entry))),
  };
}

/** Unlike a load, a read has no use for an emulator that is new, so a folder that is missing is a mistake. */
export function openSourceAccount(flags: SourceFlags, given: Options): Promise<Account> {
  if (flags.local !== undefined && !existsSync(flags.local)) {
    throw new OptionError("INVALID_OPTION", `--local names the folder "${flags.local}", which does not exist.`);
  }
  return openAccount(flags, process.env, given);
}

/** The options that read what the flags name. */
export function sourceOptions(flags: SourceFlags, account: Account, given: Options): Options {
  const options = {
    ...given,
    ...maxRuOptions(flags.maxRu),
    ...(flags.query !== undefined && { "spark.cosmos.read.customQuery": flags.query }),
    ...account.options,
    "spark.cosmos.database": flags.database,
    "spark.cosmos.container": flags.container,
  };
  // The connector passes over keys outside its prefixes. Here they can only be mistakes.
  cosmosOptions.parse(new OptionMap(Object.entries(options)));
  return options;
}

export const placeOf = ({ local }: AccountFlags, { endpoint }: Account): string =>
  local === undefined ? `at ${new URL(endpoint).origin}` : `in the emulator's folder ${local}`;
