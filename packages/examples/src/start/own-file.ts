import { spawn } from "node:child_process";
import { once } from "node:events";
import { parseArgs } from "node:util";
import { startEmulator } from "ursid/emulator";
import { URSID_COMMAND } from "../ursid-command.js";
import { showDocuments } from "./read-back.js";

const DEFAULTS = { database: "demo", container: "items", "partition-key": "/id" };

/** Runs the `ursid` command, and returns its exit code. */
export async function runUrsid(args: readonly string[], env = process.env): Promise<number> {
  // The command gets Ctrl-C too, and needs the emulator to stay up while it winds down.
  process.on("SIGINT", () => undefined);
  const [code] = await once(spawn(process.execPath, [URSID_COMMAND, ...args], { stdio: "inherit", env }), "exit");
  return code ?? 1;
}

/** `ursid load`, into an emulator that lasts for this run unless the arguments or the environment name an account. */
export async function loadOwnFile(args: readonly string[]): Promise<number> {
  const text = { type: "string" } as const;
  const options = { database: text, container: text, local: text };
  const { values: flags } = parseArgs({ args: [...args], options, strict: false });
  const given: Record<string, unknown> = flags;
  const { COSMOS_ENDPOINT, COSMOS_KEY, COSMOS_CONNECTION_STRING } = process.env;
  const remote =
    given.endpoint ||
    given.key ||
    given.entra ||
    (!flags.local && (COSMOS_ENDPOINT || COSMOS_KEY || COSMOS_CONNECTION_STRING));
  if (remote || given.help || given.h) return runUrsid(args);

  const { database = DEFAULTS.database, container = DEFAULTS.container } = flags;
  // With --json, standard output is the report alone.
  const print = given.json ? console.error : console.log;
  // A container that is kept may be there already, with a key of its own.
  const wanted = Object.entries(DEFAULTS).filter(
    ([name]) => name !== "partition-key" || !(flags.local && flags.container),
  );
  const full = [...args, ...wanted.flatMap(([name, value]) => (name in given ? [] : [`--${name}`, value]))];
  if (flags.local) {
    const code = await runUrsid(full);
    if (code !== 0) return code;
  } else {
    console.error("No account is named, so this uses a temporary emulator. Give --local DIR to keep the data.");
  }
  const cosmos = await startEmulator({ dataDir: flags.local as string | undefined });
  try {
    const env = { ...process.env, COSMOS_CONNECTION_STRING: cosmos.connectionString };
    const code = flags.local ? 0 : await runUrsid(full, env);
    if (code === 0) await showDocuments(cosmos, String(database), String(container), print);
    return code;
  } finally {
    await cosmos.close();
  }
}
