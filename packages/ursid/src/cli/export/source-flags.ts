import { type Command, Option } from "commander";

/** What `export` and `copy` read. */
export interface SourceFlags {
  readonly database: string;
  readonly container: string;
  readonly endpoint?: string;
  readonly key?: string;
  readonly entra?: boolean;
  readonly local?: string;
  readonly query?: string;
  readonly maxRu?: string;
  readonly option?: readonly string[];
  readonly json?: boolean;
}

export const ENVIRONMENT_HELP = `
Environment:
  COSMOS_ENDPOINT, COSMOS_KEY  used where --endpoint or --key is not given
  COSMOS_CONNECTION_STRING     both in one, as the Azure portal shows it`;

export function defineSource(command: Command): Command {
  const local = new Option("--local <dir>", "use the embedded emulator, with its data in this folder");
  return command
    .optionsGroup("Where from:")
    .requiredOption("--database <name>", "the database (required)")
    .requiredOption("--container <name>", "the container (required)")
    .option("--query <sql>", "take this Cosmos DB query's answer instead of every document")
    .option("--endpoint <url>", "the account's address")
    .option("--key <key>", "the account's key; COSMOS_KEY keeps it out of your shell history")
    .addOption(new Option("--entra", "sign in with Microsoft Entra ID instead of a key").conflicts("key"))
    .addOption(local.conflicts(["endpoint", "key", "entra"]));
}

export function defineOther(command: Command, optionKinds: string): Command {
  const append = (value: string, earlier: string[] = []) => [...earlier, value];
  return command
    .option("--option <key=value>", `${optionKinds} or session option; may be repeated`, append)
    .option("--json", "print the report as JSON")
    .helpOption("-h, --help", "display help for command");
}
