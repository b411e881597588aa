import { startEmulator } from "@ursid/cosmos-emulator";
import { OptionError } from "@ursid/engine";
import type { LoadFlags } from "./flags.js";

export interface Account {
  readonly endpoint: string;
  readonly key: string;
  close?(): Promise<void>;
}

/** The account that the flags or the environment name. The emulator is used only when asked for. */
export async function openAccount(flags: LoadFlags, env: NodeJS.ProcessEnv): Promise<Account> {
  if (flags.local !== undefined) return startEmulator({ dataDir: flags.local });
  if (flags.endpoint !== undefined && flags.key !== undefined) return { endpoint: flags.endpoint, key: flags.key };
  const combined = parseConnectionString(env.COSMOS_CONNECTION_STRING);
  const separate = env.COSMOS_ENDPOINT || undefined;
  const endpoint = flags.endpoint ?? separate ?? combined?.endpoint;
  if (endpoint === undefined) {
    throw new OptionError(
      "MISSING_OPTION",
      "No account is named. Give --endpoint and --key, or set COSMOS_ENDPOINT and COSMOS_KEY, or COSMOS_CONNECTION_STRING. To use the embedded emulator, give --local DIR.",
    );
  }
  const matching = combined && origin(combined.endpoint) === origin(endpoint) ? combined : undefined;
  if (combined && !matching && flags.endpoint === undefined) {
    throw new OptionError(
      "INVALID_OPTION",
      "COSMOS_ENDPOINT and COSMOS_CONNECTION_STRING name different accounts. Unset one, or give --endpoint.",
    );
  }
  const key = flags.key ?? matching?.key ?? env.COSMOS_KEY;
  if (!key) throw new OptionError("MISSING_OPTION", "The account's key is missing. Give --key, or set COSMOS_KEY.");
  return { endpoint, key };
}

const origin = (url: string) => (URL.canParse(url) ? new URL(url).origin : url);

function parseConnectionString(text: string | undefined): Account | undefined {
  if (!text) return undefined;
  const part = (name: string) => new RegExp(`(?:^|;)\\s*${name}=([^;]+)`, "i").exec(text)?.[1]?.trim();
  const [endpoint, key] = [part("AccountEndpoint"), part("AccountKey")];
  if (endpoint && key) return { endpoint, key };
  throw new OptionError(
    "INVALID_OPTION",
    "COSMOS_CONNECTION_STRING must look like AccountEndpoint=...;AccountKey=...;",
  );
}
