import { loadSourceContainer } from "@ursid/cosmos-connector";
import { OptionError, OptionMap, SparkSession, UrsidError } from "@ursid/engine";
import { onInterrupt } from "../interrupt.js";
import type { Account } from "../load/account.js";
import { printNote } from "../messages.js";
import { Draft, type Format, formatOf, STANDARD_OUTPUT } from "./output.js";
import { type ExportReport, exportText, withProgress } from "./progress.js";
import { openSourceAccount, placeOf, sourceOptions, splitOptions } from "./source.js";
import type { SourceFlags } from "./source-flags.js";
import { checkWriterOptions, writeTable } from "./tables.js";

interface ExportFlags extends SourceFlags {
  readonly format?: Format;
  readonly overwrite?: boolean;
  readonly systemProperties?: boolean;
  readonly formulaGuard: boolean;
}

/** `ursid export`. */
export async function exportContainer(file: string, flags: ExportFlags): Promise<void> {
  const signal = onInterrupt();
  const print = file === STANDARD_OUTPUT ? printNote : console.log;
  try {
    const report = await run(file, flags, signal);
    print(flags.json ? JSON.stringify(report) : exportText(report));
  } catch (cause) {
    const error = signal.aborted ? new UrsidError("CANCELLED", "The export was interrupted.") : (cause as UrsidError);
    // As after `| head`: the reader has what it wanted.
    if (error.code === "OUTPUT_CLOSED") return;
    if (flags.json) print(JSON.stringify({ error: { code: error.code, message: error.message } }));
    throw error;
  }
}

async function run(file: string, flags: ExportFlags, signal: AbortSignal): Promise<ExportReport> {
  const format = formatOf(file, flags.format);
  const given = splitOptions(flags, "export");
  const [unknown] = format === "json" ? Object.keys(given.other) : [];
  if (unknown) throw new OptionError("UNKNOWN_OPTION", `Unknown option "${unknown}" for an export to JSON Lines.`);
  const csv = {
    header: true,
    sep: /\.tsv(\.gz)?$/i.test(file) ? "\t" : ",",
    "ursid.write.guardFormulas": flags.formulaGuard,
  };
  const writerOptions = { ...(format === "csv" && csv), ...given.other };

  const spark = SparkSession.builder().master("local[*]").config(given.session).create();
  signal.addEventListener("abort", () => void spark.stop());
  const draft = file === STANDARD_OUTPUT ? undefined : new Draft(file, flags.overwrite ?? false);
  let account: Account | undefined;
  try {
    if (format !== "json") checkWriterOptions(format, writerOptions);
    account = await openSourceAccount(flags, given.connector);
    const system = { "spark.cosmos.read.inferSchema.includeSystemProperties": String(flags.systemProperties ?? false) };
    const options = sourceOptions(flags, account, { ...system, ...given.connector });
    const source = new (await loadSourceContainer())(spark, new OptionMap(Object.entries(options)));
    printNote(`Exporting ${flags.database}/${flags.container} ${placeOf(flags, account)}`);
    const report = await withProgress(source, () =>
      format === "json"
        ? source.download(draft?.path ?? 1, /\.gz$/i.test(file))
        : writeTable(source, draft!, format, writerOptions, signal),
    );
    draft?.publish();
    return report;
  } finally {
    await spark.stop();
    draft?.discard();
    await account?.close?.();
  }
}
