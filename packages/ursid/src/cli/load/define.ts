import { type Command, Option } from "commander";
import { addWriteFlags } from "./write-flags.js";

const LOAD_HELP = `
Environment:
  COSMOS_ENDPOINT, COSMOS_KEY  used where --endpoint or --key is not given
  COSMOS_CONNECTION_STRING     both in one, as the Azure portal shows it

Each row is upserted: a document with the same id and partition key is replaced,
so a load that failed or was interrupted can simply be run again.
The exit code is 0 only if no row was refused or left in doubt.

Examples:
  Try it on a local emulator, which keeps its data in ./data:
    ursid load zipcodes.csv --local data --database geo --container zips \\
      --id zip_code --partition-key /state

  Load a folder of JSON Lines files into the account in COSMOS_CONNECTION_STRING:
    ursid load orders/ --database shop --container orders

  Add only the documents that are missing, from a file with no header:
    ursid load more.csv --database shop --container items --id _c0 \\
      --option spark.cosmos.write.strategy=ItemAppend --option header=false

  Read day-first dates, and give the engine more memory:
    ursid load prices.csv --database shop --container prices --id sku,region \\
      --option dateFormat=dd.MM.yyyy --option ursid.memoryLimit=2GB`;

const append = (value: string, earlier: string[] = []) => [...earlier, value];

export function defineLoad(ursid: Command): void {
  const load = ursid
    .command("load")
    .summary("load CSV, JSON, Parquet or Excel files into a container")
    .description("Load CSV, JSON, JSON Lines, Parquet or Excel files into a Cosmos DB container.")
    .argument("<file...>", "files, folders or quoted patterns, all of one format")
    .optionsGroup("Where to:")
    .requiredOption("--database <name>", "the database (required)")
    .requiredOption("--container <name>", "the container (required)")
    .option("--endpoint <url>", "the account's address")
    .option("--key <key>", "the account's key; COSMOS_KEY keeps it out of your shell history")
    .addOption(
      new Option("--entra", "sign in with Microsoft Entra ID (DefaultAzureCredential), not a key").conflicts([
        "key",
        "local",
      ]),
    )
    .addOption(
      new Option("--local <dir>", "use the embedded emulator, with its data in this folder").conflicts([
        "endpoint",
        "key",
      ]),
    )
    .optionsGroup("Documents:")
    .option("--id <col[,col]>", 'build the id from these columns, joined with "|" (default: the column "id")')
    .option("--partition-key <path[,path]>", "create the container with this key if it is missing")
    .option("--text <col[,col]>", "keep these CSV or workbook columns as text, even if they look like numbers");
  addWriteFlags(load)
    .optionsGroup("Other:")
    .addOption(
      new Option("--format <format>", "the files' format, where the extension does not tell").choices([
        "csv",
        "json",
        "parquet",
        "xlsx",
      ]),
    )
    .option("--sheet <name>", "the workbook's sheet, by name or number")
    .option("--encoding <name>", "the text's encoding, where it is not UTF-8 or UTF-16")
    .option("--option <key=value>", "a reader, write or session option; may be repeated", append)
    .option("--json", "print the report as JSON")
    .helpOption("-h, --help", "display help for command")
    .addHelpText("after", LOAD_HELP)
    .action(async (files, flags) => {
      (await import("@ursid/cosmos-connector/head-start")).startWriterEarly();
      await (await import("./command.js")).load(files, flags);
    });
}
