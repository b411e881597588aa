import { type Command, Option } from "commander";

const SQL_HELP = `
With an account, its containers are the tables cosmos.DATABASE.CONTAINER.

Environment:
  COSMOS_ENDPOINT, COSMOS_KEY  used where --endpoint or --key is not given
  COSMOS_CONNECTION_STRING     both in one, as the Azure portal shows it

Examples:
  Query a file:
    ursid sql "SELECT state, count(*) FROM zips GROUP BY state" --table zips=zipcodes.csv

  Query a container in a local emulator, and print JSON Lines:
    ursid sql "SELECT id FROM cosmos.geo.zips WHERE state = :s" --param s=VT --local data --json`;

const append = (value: string, earlier: string[] = []) => [...earlier, value];

export function defineSql(ursid: Command): void {
  ursid
    .command("sql")
    .summary("run Spark SQL over files and containers")
    .description("Run Spark SQL statements in order, and print the result of each.")
    .argument("[sql...]", "statements, as several arguments or with semicolons between")
    .optionsGroup("Input:")
    .option("--file <path>", "a file of statements, which run before the arguments")
    .option(
      "--table <name=path>",
      "read CSV (with a header), JSON, Parquet or Excel files as this table; may be repeated",
      append,
    )
    .option("--param <name=value>", "the text for the parameter :name; may be repeated", append)
    .option("--endpoint <url>", "the account's address")
    .option("--key <key>", "the account's key; COSMOS_KEY keeps it out of your shell history")
    .option("--entra", "sign in with Microsoft Entra ID, in place of a key")
    .addOption(
      new Option("--local <dir>", "use the embedded emulator, with its data in this folder").conflicts([
        "endpoint",
        "key",
        "entra",
      ]),
    )
    .optionsGroup("Other:")
    .option("--rows <count>", "the most rows to print in a table", "100")
    .addOption(new Option("--json", "print every row, as JSON Lines").conflicts("rows"))
    .option("--option <key=value>", "a session setting; may be repeated", append)
    .helpOption("-h, --help", "display help for command")
    .addHelpText("after", SQL_HELP)
    .action(async (texts, flags) => (await import("./command.js")).sql(texts, flags));
}
