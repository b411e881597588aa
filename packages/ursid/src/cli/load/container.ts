import { parseKeyPath, type TargetContainer } from "@ursid/cosmos-connector";
import { type DataFrame, didYouMean, OptionError, UrsidError } from "@ursid/engine";
import { printNote } from "../messages.js";
import { findColumn, splitList } from "./columns.js";
import type { Documents } from "./documents.js";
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
    if (flags.dryRun)
      throw new UrsidError(error.code, `${error.message} A dry run makes none, and needs its ranges and RU/s.`);
    if (flags.partitionKey !== undefined) return undefined;
    throw new UrsidError(error.code, `${error.message} To create it, give --partition-key.`);
  }
}

/** Creates the container if it is missing, or checks that its key suits the flag and the documents. Returns its key. */
export async function prepareContainer(
  flags: LoadFlags,
  container: TargetContainer,
  found: readonly string[] | undefined,
  documents: Documents,
): Promise<string[][]> {
  const given = flags.partitionKey === undefined ? undefined : splitList(flags.partitionKey, documents.properties);
  // Asking for the container's own key is the way to load documents that lack it.
  const insisted = found !== undefined && given !== undefined && sameKey(found, given);
  const paths = given && !insisted ? given.map((path) => keyPath(path, documents.properties)) : found!;
  if (paths.length > MAX_KEY_LEVELS) {
    throw new OptionError("INVALID_OPTION", `--partition-key takes ${MAX_KEY_LEVELS} paths at most.`);
  }
  if (found && !sameKey(found, paths)) {
    throw new OptionError(
      "PARTITION_KEY_MISMATCH",
      `The container "${flags.container}" is partitioned on ${found}, not ${paths}, and that cannot be changed. Load into another container, or leave out --partition-key.`,
    );
  }
  const levels = paths.map((path) => parseKeyPath(path) ?? [path]);
  if (!insisted) await checkKeyIsPresent(levels, documents, found);
  for (const [name] of levels.filter(([name]) => documents.inferred.includes(name!))) {
    printNote(
      `The key "${name}" is not stored as text, since no value in this file needs that. If another file might, give --text ${name}: 7 and "7" are different keys.`,
    );
  }
  if (!found) {
    await container.create(paths);
    printNote(`Created ${flags.database}/${flags.container}, partitioned on ${paths}.`);
  }
  return levels;
}

function sameKey(a: readonly string[], b: readonly string[]): boolean {
  return JSON.stringify(a.map(parseKeyPath)) === JSON.stringify(b.map(parseKeyPath));
}

/** A path, or a bare column name with any fields after dots, spelled as the documents spell it. */
function keyPath(text: string, properties: readonly string[]): string {
  const isColumn = properties.some((name) => name.toLowerCase() === text.toLowerCase());
  const [first, ...inner] = (text.startsWith("/") ? parseKeyPath(text) : isColumn ? [text] : text.split(".")) ?? [];
  if (!first) throw new OptionError("INVALID_OPTION", `--partition-key needs paths such as /state, not "${text}".`);
  const names = [findColumn(first, properties, "--partition-key"), ...inner];
  return names.map((name) => `/${/^\w+$/.test(name) ? name : `"${name.replace(/["\\]/g, "\\$&")}"`}`).join("");
}

// Such a load would succeed, and leave every document in one logical partition for good.
async function checkKeyIsPresent(
  levels: readonly string[][],
  { frame, properties, at }: Documents,
  found: readonly string[] | undefined,
): Promise<void> {
  const hasRows = async (rows: DataFrame) => (await rows.limit(1).count()) > 0;
  for (const path of levels) {
    const name = path[0]!;
    const known = properties.includes(name);
    if (known && (path.length === 1 || (await hasRows(frame.filter(at(path).isNotNull()))) || !(await hasRows(frame))))
      continue;
    const problem = known
      ? `no row has "${path.join(".")}".`
      : `the file has no column "${name}".${didYouMean(name, properties)}`;
    const way = found ? ` To store the documents without that key, give --partition-key ${found}.` : "";
    throw new OptionError(
      "PARTITION_KEY_ABSENT",
      `The partition key has the path /${path.join("/")}, but ${problem}${way}`,
    );
  }
}
