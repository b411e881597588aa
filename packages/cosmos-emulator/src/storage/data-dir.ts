import { randomUUID } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { EmulatorError } from "../emulator-error.js";
import { valueAt } from "../json/values.js";

const FORMAT = "ursid-emulator";
const VERSION = 1;

/** The files of a data directory. Its version is in one of its own, so that it is known before any other is opened. */
export class DataDir {
  readonly store: string;
  readonly owner: string;
  readonly #marker: string;

  /** Creates the directory, or checks that this emulator can read it. */
  constructor(path: string) {
    this.store = join(path, "store.mdb");
    this.owner = join(path, "owner.mdb");
    this.#marker = join(path, "format.json");
    mkdirSync(path, { recursive: true });
    if (!existsSync(this.#marker)) {
      if (existsSync(this.store)) throw new Error("it has a store.mdb but no format.json");
      this.writeMarker();
    }
    const marker = this.#readMarker();
    if (valueAt(marker, ["format"]) !== FORMAT) throw new Error("its format.json is not an emulator's");
    const version = valueAt(marker, ["version"]);
    if (version !== VERSION) {
      throw new EmulatorError(
        "DATA_DIR_VERSION",
        `${path} holds data in format version ${version}, and this emulator reads version ${VERSION}. ` +
          "Use the release of Ursid that wrote it, or another directory.",
      );
    }
    // The store only grows. LMDB maps it into memory, so reading one that was cut short would kill the process.
    if (this.#storeBytes() < Number(valueAt(marker, ["storeBytes"]))) {
      throw new Error("its store.mdb is missing or has been cut short");
    }
  }

  writeMarker(): void {
    const draft = `${this.#marker}.${randomUUID()}`;
    const marker = { format: FORMAT, version: VERSION, storeBytes: this.#storeBytes() };
    writeFileSync(draft, `${JSON.stringify(marker)}\n`, { flush: true });
    renameSync(draft, this.#marker);
  }

  #readMarker(): unknown {
    const text = readFileSync(this.#marker, "utf8");
    try {
      return JSON.parse(text);
    } catch {
      return undefined;
    }
  }

  #storeBytes(): number {
    return statSync(this.store, { throwIfNoEntry: false })?.size ?? 0;
  }
}
