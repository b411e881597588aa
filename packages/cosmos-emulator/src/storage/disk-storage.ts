import { type Database, open, type RootDatabase } from "lmdb";
import { prepareDataDir } from "./data-dir.js";
import { type BinaryDatabase, DiskTable } from "./disk-table.js";
import { lockDataDir } from "./owner-lock.js";
import type { DocumentTable, Storage } from "./storage.js";

export async function openDiskStorage(dataDir: string): Promise<Storage> {
  const files = prepareDataDir(dataDir);
  const unlock = await lockDataDir(files.owner);
  try {
    // Without overlapping sync, a commit has reached the disk by the time it resolves.
    return new DiskStorage(open({ path: files.store, overlappingSync: false }), unlock);
  } catch (error) {
    await unlock();
    throw error;
  }
}

class DiskStorage implements Storage {
  readonly #root: RootDatabase;
  readonly #catalog: Database<unknown, string>;
  readonly #documents: BinaryDatabase;
  readonly #addresses: BinaryDatabase;
  readonly #unlock: () => Promise<void>;

  constructor(root: RootDatabase, unlock: () => Promise<void>) {
    this.#root = root;
    this.#catalog = root.openDB("catalog", { encoding: "json" });
    this.#documents = root.openDB("documents", { encoding: "binary", keyEncoding: "binary" });
    this.#addresses = root.openDB("addresses", { encoding: "binary", keyEncoding: "binary" });
    this.#unlock = unlock;
  }

  // Requests that arrive together share one commit and one flush; as a child, each can still fail alone.
  transact<T>(work: () => T): Promise<T> {
    return this.#root.childTransaction(work);
  }

  table(container: number): DocumentTable {
    return new DiskTable(container, this.#documents, this.#addresses);
  }

  load<T>(prefix: string): T[] {
    return Array.from(this.#catalog.getRange({ start: prefix, end: `${prefix}~` }), ({ value }) => value as T);
  }

  save(key: string, record: object): void {
    this.#catalog.putSync(key, record);
  }

  forget(key: string): void {
    this.#catalog.removeSync(key);
  }

  async close(): Promise<void> {
    await this.#root.close();
    await this.#unlock();
  }
}
