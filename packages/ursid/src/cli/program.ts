import { createRequire } from "node:module";
import { Command, InvalidArgumentError, Option } from "commander";

const LOAD_HELP = `
Environment:
  COSMOS_ENDPOINT, COSMOS_KEY  used where --endpoint or --key is not given
  COSMOS_CONNECTION_STRING     both in one, as the Azure portal shows it

Each row is upserted: a document with the same id and partition key is replaced,
so a load that failed or was interrupted can simply be run again.

Examples:
  Try it on a local emulator, which keeps its data in ./data:
    ursid load zipcodes.csv --local data --database geo --container zips \\
      --id zip_code --partition-key /state

  Load a folder of JSON Lines files into the account in COSMOS_CONNECTION_STRING:
    ursid load orders/ --database shop --container orders

  Read semicolons, and give the engine more memory:
    ursid load prices.csv --database shop --container prices --id sku,region \\
      --option "sep=;" --option ursid.memoryLimit=2GB`;

const append = (value: string, earlier: string[] = []) => [...earlier, value];

function parsePort(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new InvalidArgumentError("A port is a whole number from 0 to 65535.");
}

/** The commands and their flags. Each command's code is loaded only when it runs. */
export function program(): Command {
  const { version } = createRequire(import.meta.url)("../../package.json");
  const ursid = new Command("ursid")
    .description("Load files into Azure Cosmos DB, or run a local emulator of it.")
    .version(version)
    .showHelpAfterError("Add --help to see the usage.")
    // A mistyped flag may be followed by the account's key.
    .configureOutput({ outputError: (text, write) => write(text.replace(/(unknown option '[^=']*)=[^']*/, "$1")) });

  ursid
    .command("load")
    .summary("load CSV, JSON or Parquet files into a container")
    .description("Load CSV, JSON, JSON Lines or Parquet files into a Cosmos DB container.")
    .argument("<file...>", "files, folders or quoted patterns, all of one format")
    .optionsGroup("Where to:")
    .requiredOption("--database <name>", "the database (required)")
    .requiredOption("--container <name>", "the container (required)")
    .option("--endpoint <url>", "the account's address")
    .option("--key <key>", "the account's key; COSMOS_KEY keeps it out of your shell history")
    .addOption(
      new Option("--local <dir>", "use the embedded emulator, with its data in this folder").conflicts([
        "endpoint",
        "key",
      ]),
    )
    .optionsGroup("Documents:")
    .option("--id <col[,col]>", 'build the id from these columns, joined with "|" (default: the column "id")')
    .option("--partition-key <path[,path]>", "create the container with this key if it is missing")
    .option("--text <col[,col]>", "keep these CSV columns as text, even if they look like numbers")
    .optionsGroup("Other:")
    .addOption(
      new Option("--format <format>", "the files' format, where the extension does not tell").choices([
        "csv",
        "json",
        "parquet",
      ]),
    )
    .option("--option <key=value>", "a reader, write or session option; may be repeated", append)
    .option("--json", "print the report as JSON")
    .helpOption("-h, --help", "display help for command")
    .addHelpText("after", LOAD_HELP)
    .action(async (files, flags) => (await import("./load/command.js")).load(files, flags));

  ursid
    .command("emulator")
    .summary("run a local Cosmos DB emulator")
    .description("Run a local Cosmos DB emulator until Ctrl-C, and print how to connect to it.")
    .option("--port <port>", "the port; 0 takes any free one", parsePort, 8081)
    .option("--host <address>", "the address to listen on; any but a loopback one needs --key", "127.0.0.1")
    .option("--key <key>", "the account key, in base64 (default: a fixed, public key)")
    .option("--data-dir <dir>", "keep the data in this folder, as load --local does (default: in memory)")
    .action(async (flags) => (await import("./emulator.js")).runEmulator(flags));

  return ursid;
}
