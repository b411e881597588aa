import { cosmosOptions, TargetContainer } from "@ursid/cosmos-connector";
import { OptionMap } from "@ursid/engine";
import { type DataFrame, SparkSession, type WriteProgress, type WriteReport } from "../../index.js";
import { printNote } from "../messages.js";
import { type Account, openAccount } from "./account.js";
import { findContainer, prepareContainer } from "./container.js";
import { readDocuments } from "./documents.js";
import { type LoadFlags, sortOptions } from "./flags.js";
import { Input } from "./input.js";
import { isLetterFile, readLetters } from "./letters.js";
import type { ProgressDisplay } from "./progress.js";
import { warnOfRepeatedIds } from "./repeated-ids.js";
import { runWriteCommand } from "./write-command.js";
import { writeOptions } from "./write-options.js";

/** `ursid load`. */
export function load(files: readonly string[], flags: LoadFlags): Promise<void> {
  return runWriteCommand("load", flags, (display, signal) => run(files, flags, display, signal));
}

// The container is made last, so that a mistake leaves nothing behind.
async function run(
  files: readonly string[],
  flags: LoadFlags,
  display: ProgressDisplay,
  signal: AbortSignal,
): Promise<WriteReport> {
  const given = sortOptions(flags.option);
  const spark = SparkSession.builder().master("local[*]").config(given.session).create();
  signal.addEventListener("abort", () => void spark.stop());
  let account: Account | undefined;
  try {
    const { sheet, encoding } = flags;
    const read = { ...given.read, ...(sheet !== undefined && { sheet }), ...(encoding !== undefined && { encoding }) };
    const input = (await isLetterFile(files, flags)) ? undefined : await Input.open(spark, files, flags.format, read);
    const chosen = { ...given.write, ...writeOptions(flags) };
    account = await openAccount(flags, process.env, given.write);
    const hasDateMode = new OptionMap(Object.entries(chosen)).get("spark.cosmos.serialization.dateTimeConversionMode");
    const settings = {
      "ursid.write.dates": hasDateMode ? "epoch" : "iso",
      ...chosen,
      ...account.options,
      "spark.cosmos.database": flags.database,
      "spark.cosmos.container": flags.container,
    };
    const options = new OptionMap(Object.entries(settings));
    // The sink passes over keys outside its prefixes. Here they can only be mistakes.
    const endpoint = cosmosOptions.parse(options)["spark.cosmos.accountEndpoint"];
    const container = new TargetContainer(spark, options);
    const place = flags.local === undefined ? `at ${endpoint}` : `in the emulator's folder ${flags.local}`;
    const what = files.length > 1 ? `${files.length} files` : files[0];
    printNote(
      `${flags.dryRun ? "Checking" : "Loading"} ${what} ${flags.dryRun ? "for" : "into"} ${flags.database}/${flags.container} ${place}`,
    );
    const { frame, rejectColumn } = input
      ? await prepare(input, flags, container)
      : { frame: await readLetters(spark, files[0]!, container.letterStrategy), rejectColumn: undefined };
    const writer = frame.write.format("cosmos.oltp").options(settings);
    if (rejectColumn) writer.option("ursid.write.rejectColumn", rejectColumn);
    const onProgress = (progress: WriteProgress) => display.update(progress, () => frame.count());
    return await writer.save({ signal, onProgress });
  } finally {
    display.clear();
    await spark.stop();
    await account?.close?.();
  }
}

// Side by side, so that a wrong key does not wait for the pass over a large file.
async function prepare(
  input: Input,
  flags: LoadFlags,
  container: TargetContainer,
): Promise<{ frame: DataFrame; rejectColumn?: string | undefined }> {
  const finding = findContainer(flags, container);
  const preparing = readDocuments(input, flags, container.settings.style).then(async (documents) => {
    container.checkProperties(documents.properties);
    const key = finding.then((found) => prepareContainer(flags, container, found, documents));
    // Repeated ids are lost only to an upsert, and a dry run counts them all.
    const warns = !flags.dryRun && container.settings.strategy === "ItemOverwrite";
    await Promise.all([key, warns && warnOfRepeatedIds(documents, () => key)]);
    return documents;
  });
  return (await Promise.all([preparing, finding]))[0];
}
