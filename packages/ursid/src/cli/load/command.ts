import { cosmosOptions, TargetContainer } from "@ursid/cosmos-connector";
import { OptionMap } from "@ursid/engine";
import { SparkSession, UrsidError, WriteError, type WriteProgress, type WriteReport } from "../../index.js";
import { onInterrupt } from "../interrupt.js";
import { printNote } from "../messages.js";
import { type Account, openAccount } from "./account.js";
import { findContainer, prepareContainer } from "./container.js";
import { readDocuments } from "./documents.js";
import { type LoadFlags, sortOptions } from "./flags.js";
import { Input } from "./input.js";
import { ProgressDisplay } from "./progress.js";
import { warnOfRepeatedIds } from "./repeated-ids.js";
import { reportText } from "./report.js";

/** `ursid load`. The report is printed whether or not the load succeeds. */
export async function load(files: readonly string[], flags: LoadFlags): Promise<void> {
  const signal = onInterrupt();
  const display = new ProgressDisplay(process.stderr);
  try {
    const report = await run(files, flags, display, signal);
    console.log(flags.json ? JSON.stringify(report) : reportText(report));
  } catch (cause) {
    const error = signal.aborted ? new UrsidError("CANCELLED", "The load was interrupted.") : (cause as UrsidError);
    const report = cause instanceof WriteError ? cause.report : undefined;
    if (flags.json) console.log(JSON.stringify({ ...report, error: { code: error.code, message: error.message } }));
    else if (report && report.rows > 0) console.log(reportText(report, display.totalRows));
    throw error;
  }
}

// The container is made last, so that a mistake leaves nothing behind.
async function run(
  files: readonly string[],
  flags: LoadFlags,
  display: ProgressDisplay,
  signal: AbortSignal,
): Promise<WriteReport> {
  const given = sortOptions(flags.option);
  const spark = SparkSession.builder().config(given.session).create();
  signal.addEventListener("abort", () => void spark.stop());
  let account: Account | undefined;
  try {
    const input = await Input.open(spark, files, flags.format, given.read);
    account = await openAccount(flags, process.env);
    const settings = {
      "ursid.write.dates": "iso",
      ...given.write,
      "spark.cosmos.accountEndpoint": account.endpoint,
      "spark.cosmos.accountKey": account.key,
      "spark.cosmos.database": flags.database,
      "spark.cosmos.container": flags.container,
    };
    const options = new OptionMap(Object.entries(settings));
    // The sink passes over keys outside its prefixes. Here they can only be mistakes.
    const endpoint = cosmosOptions.parse(options)["spark.cosmos.accountEndpoint"];
    const container = new TargetContainer(spark, options);
    const place = flags.local === undefined ? `at ${endpoint}` : `in the emulator's folder ${flags.local}`;
    const what = files.length > 1 ? `${files.length} files` : files[0];
    printNote(`Loading ${what} into ${flags.database}/${flags.container} ${place}`);
    // Side by side, so that a wrong key does not wait for the pass over a large file.
    const finding = findContainer(flags, container);
    const preparing = readDocuments(input, flags).then(async (documents) => {
      const key = finding.then((found) => prepareContainer(flags, container, found, documents));
      await Promise.all([key, warnOfRepeatedIds(documents, () => key)]);
      return documents;
    });
    const [{ frame }] = await Promise.all([preparing, finding]);
    const writer = frame.write.format("cosmos.oltp").options(settings);
    const onProgress = (progress: WriteProgress) => display.update(progress, () => frame.count());
    return await writer.save({ signal, onProgress });
  } finally {
    display.clear();
    await spark.stop();
    await account?.close?.();
  }
}
