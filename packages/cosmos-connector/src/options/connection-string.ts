import { OptionError, type OptionMap } from "@ursid/engine";
import { didYouMean } from "@ursid/engine/worker";
import { endpoint } from "./account-kinds.js";

const LINKED_SERVICE = "ursid.linkedService.";

export interface Connection {
  /** An origin, with no slash at the end. */
  readonly endpoint: string;
  readonly key: string | undefined;
  readonly database: string | undefined;
}

/** `source` says where the text came from. The text itself is never repeated. */
export function parseConnectionString(text: string, source: string): Connection {
  const part = (name: string) => new RegExp(`(?:^|;)\\s*${name}\\s*=([^;]*)`, "i").exec(text)?.[1]?.trim() || undefined;
  const origin = endpoint.parse(part("AccountEndpoint") ?? "");
  if (origin) return { endpoint: origin, key: part("AccountKey"), database: part("Database") };
  throw new OptionError("INVALID_OPTION", `${source} must look like AccountEndpoint=...;AccountKey=...;`);
}

/** The connection string that stands in for a Synapse linked service. */
export function linkedService(name: string, settings: OptionMap): Connection {
  // People do paste the string itself here, and the messages below repeat the name.
  if (/[=;]/.test(name)) {
    const message = 'A linked service is given by its name. For a connection string, use "ursid.connectionString".';
    throw new OptionError("INVALID_OPTION", message);
  }
  const setting = LINKED_SERVICE + name;
  const variable = `URSID_LINKED_SERVICE_${name.replace(/\W/g, "_").toUpperCase()}`;
  const candidates = [
    [settings.get(setting), `The setting "${setting}"`],
    [process.env[variable], variable],
    [process.env[`URSID_LINKED_SERVICE_${name}`], `URSID_LINKED_SERVICE_${name}`],
  ] as const;
  for (const [text, source] of candidates) if (text) return parseConnectionString(text, source);
  const known = [...settings.under(LINKED_SERVICE.toLowerCase())].map(([key]) => key.slice(LINKED_SERVICE.length));
  throw new OptionError(
    "MISSING_OPTION",
    `There is no linked service "${name}".${didYouMean(name, known)} Put its connection string in the session setting "${setting}" or the variable ${variable}.`,
  );
}
