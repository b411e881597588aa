import { resolve } from "node:path";
import { parseKeyPath, type TargetContainer } from "@ursid/cosmos-connector";
import { OptionError, UrsidError } from "@ursid/engine";
import type { SourceFlags } from "../export/source-flags.js";
import { type Account, openAccount } from "../load/account.js";
import type { WriteFlags } from "../load/write-flags.js";

const MAX_KEY_LEVELS = 3;

export interface CopyFlags extends SourceFlags, WriteFlags {
  readonly toContainer?: string;
  readonly toDatabase?: string;
  readonly toEndpoint?: string;
  readonly toKey?: string;
  readonly toEntra?: boolean;
  readonly toLocal?: string;
  readonly partitionKey?: string;
  readonly allowMerge?: boolean;
}

/** The account to copy to; undefined if it is the source's. The source's key is never sent to another. */
export async function openTargetAccount(flags: CopyFlags, source: Account): Promise<Account | undefined> {
  const { toLocal, toEndpoint, toKey, toEntra, local } = flags;
  if (toLocal !== undefined) {
    return local !== undefined && resolve(local) === resolve(toLocal) ? undefined : openAccount({ local: toLocal }, {});
  }
  if (toEndpoint === undefined && toKey === undefined && !toEntra) return undefined;
  const key = toKey ?? (process.env.COSMOS_TO_KEY || undefined);
  if (key === undefined && !toEntra) {
    throw new OptionError("MISSING_OPTION", "--to-endpoint needs --to-key, COSMOS_TO_KEY or --to-entra.");
  }
  return openAccount({ endpoint: toEndpoint ?? source.endpoint, key, entra: toEntra }, {});
}

export const levelsOf = (paths: readonly string[]): string[][] => paths.map((path) => parseKeyPath(path) ?? [path]);

/** The target's key, and whether the container has yet to be made. */
export async function findTargetKey(
  { partitionKey, dryRun }: CopyFlags,
  container: TargetContainer,
  sourceKey: readonly string[],
): Promise<{ paths: readonly string[]; missing: boolean }> {
  const given = partitionKey?.split(",").map((path) => path.trim().replace(/^(?!\/)/, "/"));
  if (given && (given.length > MAX_KEY_LEVELS || !given.every(parseKeyPath))) {
    throw new OptionError(
      "INVALID_OPTION",
      `--partition-key needs 1 to 3 paths such as /state, not "${partitionKey}".`,
    );
  }
  const found = await container.keyPaths().catch((error) => {
    if (!(error instanceof UrsidError && error.code.endsWith("_NOT_FOUND"))) throw error;
    if (dryRun) throw new UrsidError(error.code, `${error.message} A dry run makes none.`);
    return undefined;
  });
  if (found && given && JSON.stringify(levelsOf(found)) !== JSON.stringify(levelsOf(given))) {
    throw new OptionError(
      "PARTITION_KEY_MISMATCH",
      `The target is partitioned on ${found}, not ${given}, and that cannot be changed. Copy to another container, or leave out --partition-key.`,
    );
  }
  return { paths: found ?? given ?? sourceKey, missing: !found };
}
