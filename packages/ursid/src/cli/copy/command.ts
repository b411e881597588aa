import { loadSourceContainer, RAW_BODY, TargetContainer } from "@ursid/cosmos-connector";
import { OptionError, OptionMap } from "@ursid/engine";
import { SparkSession, type WriteProgress, type WriteReport } from "../../index.js";
import { openSourceAccount, placeOf, sourceOptions, splitOptions } from "../export/source.js";
import type { Account } from "../load/account.js";
import type { ProgressDisplay } from "../load/progress.js";
import { runWriteCommand } from "../load/write-command.js";
import { writeOptions } from "../load/write-options.js";
import { printNote } from "../messages.js";
import { checkKeys, keepsApart } from "./check-keys.js";
import { type CopyFlags, findTargetKey, openTargetAccount } from "./target.js";

const SIGN_IN_OPTION = /^spark\.cosmos\.(auth|account)\./i;

/** `ursid copy`. */
export function copy(flags: CopyFlags): Promise<void> {
  return runWriteCommand("copy", flags, (display, signal) => run(flags, display, signal));
}

async function run(flags: CopyFlags, display: ProgressDisplay, signal: AbortSignal): Promise<WriteReport> {
  const given = splitOptions(flags, "copy");
  const [unknown] = Object.keys(given.other);
  if (unknown) throw new OptionError("UNKNOWN_OPTION", `Unknown option "${unknown}" for a copy.`);
  const spark = SparkSession.builder().master("local[*]").config(given.session).create();
  signal.addEventListener("abort", () => void spark.stop());
  const opened: (Account | undefined)[] = [];
  try {
    const account = await openSourceAccount(flags, given.connector);
    opened.push(account);
    const other = await openTargetAccount(flags, account);
    opened.push(other);
    const to = { database: flags.toDatabase ?? flags.database, container: flags.toContainer ?? flags.container };
    const from = sourceOptions(flags, account, { "ursid.read.rawSystemProperties": "false", ...given.connector });
    const shared = Object.entries(given.connector).filter(([key]) => !(other && SIGN_IN_OPTION.test(key)));
    const into = sourceOptions(to, other ?? account, { ...Object.fromEntries(shared), ...writeOptions(flags) });
    const names = [`${flags.database}/${flags.container}`, `${to.database}/${to.container}`];
    if (names[0] === names[1] && placeOf({}, account) === placeOf({}, other ?? account)) {
      throw new OptionError("INVALID_OPTION", "The target is the source. Give --to-container, or another account.");
    }
    const targetPlace = other ? ` ${placeOf({ local: flags.toLocal }, other)}` : "";
    printNote(
      `${flags.dryRun ? "Checking a copy of" : "Copying"} ${names[0]} ${placeOf(flags, account)} to ${names[1]}${targetPlace}`,
    );

    const sourceKey = await new (await loadSourceContainer())(spark, optionMap(from)).keyPaths();
    const target = new TargetContainer(spark, optionMap(into));
    const { paths, missing } = await findTargetKey(flags, target, sourceKey);
    const documents = await spark.read.format("cosmos.oltp").options(from).schema(`${RAW_BODY} string`).load();
    const isQuery = optionMap(from).get("spark.cosmos.read.customQuery") !== undefined;
    const mustCheck = isQuery || !keepsApart(sourceKey, paths);
    if (mustCheck) {
      printNote("Reading all of it first, to check that no two documents become one.");
      // Kept on disk, so that what is written is what was checked, and is paid for once.
      await checkKeys(documents.persist(), paths, flags.allowMerge ?? false);
    }
    if (missing) {
      await target.create(paths);
      printNote(`Created ${names[1]}, partitioned on ${paths}.`);
    }
    // Otherwise a count would read the container again, outside the copy's budget.
    const countRows = mustCheck ? () => documents.count() : () => new Promise<number>(() => undefined);
    const onProgress = (progress: WriteProgress) => display.update(progress, countRows);
    return await documents.write.format("cosmos.oltp").options(into).save({ signal, onProgress });
  } finally {
    display.clear();
    await spark.stop();
    for (const account of opened) await account?.close?.();
  }
}

const optionMap = (options: Record<string, string>) => new OptionMap(Object.entries(options));
