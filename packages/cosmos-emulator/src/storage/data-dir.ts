import { randomUUID } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { EmulatorError } from "../emulator-error.js";
import { valueAt } from "../json/values.js";

const FORMAT = "ursid-emulator";
const VERSION = 1;

export interface DataFiles {
  readonly store: string;
  readonly owner: string;
}

/** Creates a data directory or checks its version, which is in a file of its own so that no other need be opened. */
export function prepareDataDir(dataDir: string): DataFiles {
  const files = { store: join(dataDir, "store.mdb"), owner: join(dataDir, "owner.mdb") };
  const marker = join(dataDir, "format.json");
  mkdirSync(dataDir, { recursive: true });
  if (!existsSync(marker)) {
    if (existsSync(files.store)) throw new Error("it has a store.mdb but no format.json");
    const draft = `${marker}.${randomUUID()}`;
    writeFileSync(draft, `${JSON.stringify({ format: FORMAT, version: VERSION })}\n`, { flush: true });
    renameSync(draft, marker);
  }
  const found = readMarker(marker);
  if (valueAt(found, ["format"]) !== FORMAT) throw new Error("its format.json is not an emulator's");
  const version = valueAt(found, ["version"]);
  if (version !== VERSION) {
    throw new EmulatorError(
      "DATA_DIR_VERSION",
      `${dataDir} holds data in format version ${version}, and this emulator reads version ${VERSION}. ` +
        "Use the release of Ursid that wrote it, or another directory.",
    );
  }
  return files;
}

function readMarker(path: string): unknown {
  const text = readFileSync(path, "utf8");
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
