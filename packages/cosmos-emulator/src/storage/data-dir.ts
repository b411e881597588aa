import { randomUUID } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, statSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { EmulatorError } from "../emulator-error.js";
import { valueAt } from "../json/values.js";

const FORMAT = "ursid-emulator";
// Covers the keys, the catalog's records, `record.ts`, `version.ts`, and the bounds, rids and etags made from them.
// Raise it for any change that an earlier release would misread, and go on reading every directory in test/fixtures.
const VERSION = 2;
// Version 2 only adds to version 1 (TTL, unique keys and the log of versions), so migrating is a matter of the marker.
const READABLE: readonly unknown[] = [1, VERSION];

/** The files of a data directory. Its version is in one of its own, so that it is known before any other is opened. */
export class DataDir {
  readonly store: string;
  readonly owner: string;
  readonly ownerToken: string;
  readonly #marker: string;

  /** Creates the directory, or checks that this emulator can read it. */
  constructor(dataDir: string) {
    // The process may change its working directory later.
    const path = resolve(dataDir);
    this.store = join(path, "store.mdb");
    this.owner = join(path, "owner.mdb");
    this.ownerToken = join(path, "owner.token");
    this.#marker = join(path, "format.json");
    mkdirSync(path, { recursive: true });
    // In this order, since another emulator may be creating the marker and then the store.
    const hasStore = existsSync(this.store);
    if (!existsSync(this.#marker)) {
      if (hasStore) throw new Error("it has a store.mdb but no format.json");
      this.writeMarker();
    }
    const marker = this.#readMarker();
    if (valueAt(marker, ["format"]) !== FORMAT) throw new Error("its format.json is not an emulator's");
    const version = valueAt(marker, ["version"]);
    if (!READABLE.includes(version)) {
      throw new EmulatorError(
        "DATA_DIR_VERSION",
        `${path} holds data in format version ${JSON.stringify(version)}, and this emulator reads 1 to ${VERSION}. ` +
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
