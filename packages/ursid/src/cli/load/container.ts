import { parseKeyPath, type TargetContainer } from "@ursid/cosmos-connector";
import { didYouMean, OptionError, UrsidError } from "@ursid/engine";
import { printNote } from "../messages.js";
import { findColumn, splitList } from "./columns.js";
import type { LoadFlags } from "./flags.js";

const MAX_KEY_LEVELS = 3;

/** The container's key paths; undefined if it is missing and `--partition-key` will create it. */
export async function findContainer(
  flags: LoadFlags,
  container: TargetContainer,
): Promise<readonly string[] | undefined> {
  try {
    return await container.keyPaths();
  } catch (error) {
    if (!(error instanceof UrsidError && error.code.endsWith("_NOT_FOUND"))) throw error;
    if (flags.partitionKey !== undefined) return undefined;
    throw new UrsidError(error.code, `${error.message} To create it, give --partition-key.`);
  }
}

/** Creates the container if it is missing, or checks that its key suits the flag and the documents. */
export async function prepareContainer(
  flags: LoadFlags,
  container: TargetContainer,
  found: readonly string[] | undefined,
  properties: readonly string[],
): Promise<void> {
  if (flags.partitionKey === undefined) return checkKeyIsPresent(found!, properties);
  const given = splitList(flags.partitionKey, properties);
  // Asking for the container's own key is the way to load documents that lack it.
  if (found && sameKey(found, given)) return;
  const wanted = given.map((path) => keyPath(path, properties));
  if (wanted.length > MAX_KEY_LEVELS) {
    throw new OptionError("INVALID_OPTION", `--partition-key takes ${MAX_KEY_LEVELS} paths at most.`);
  }
  if (!found) {
    await container.create(wanted);
    printNote(`Created ${flags.database}/${flags.container}, partitioned on ${wanted}.`);
  } else if (!sameKey(found, wanted)) {
    throw new OptionError(
      "PARTITION_KEY_MISMATCH",
      `The container "${flags.container}" is partitioned on ${found}, not ${wanted}, and that cannot be changed. Load into another container, or leave out --partition-key.`,
    );
  }
}

function sameKey(a: readonly string[], b: readonly string[]): boolean {
  return JSON.stringify(a.map(parseKeyPath)) === JSON.stringify(b.map(parseKeyPath));
}

/** A path, or a bare column name, spelled as the documents spell it. */
function keyPath(text: string, properties: readonly string[]): string {
  const [first, ...inner] = (text.startsWith("/") ? parseKeyPath(text) : [text]) ?? [];
  if (!first) throw new OptionError("INVALID_OPTION", `--partition-key needs paths such as /state, not "${text}".`);
  const names = [findColumn(first, properties, "--partition-key"), ...inner];
  return names.map((name) => `/${/^\w+$/.test(name) ? name : `"${name.replace(/["\\]/g, "\\$&")}"`}`).join("");
}

// Such a load would succeed, and leave every document in one logical partition for good.
function checkKeyIsPresent(paths: readonly string[], properties: readonly string[]): void {
  const absent = paths.map((path) => parseKeyPath(path)?.[0]).find((name) => name && !properties.includes(name));
  if (absent === undefined) return;
  throw new OptionError(
    "PARTITION_KEY_ABSENT",
    `The container is partitioned on ${paths}, but the file has no column "${absent}".${didYouMean(absent, properties)} To store the documents without that key, give --partition-key ${paths}.`,
  );
}
