import { MemoryTable } from "./memory-table.js";
import type { DocumentTable, Storage } from "./storage.js";

/** Keeps no catalog records: with no next run to load them, the account's own objects are enough. */
export class MemoryStorage implements Storage {
  async transact<T>(work: () => T): Promise<T> {
    return work();
  }

  table(): DocumentTable {
    return new MemoryTable();
  }

  load<T>(): T[] {
    return [];
  }

  save(): void {}

  forget(): void {}

  async close(): Promise<void> {}
}
