import { MemoryTable } from "./memory-table.js";
import type { DocumentTable, Log, Storage } from "./storage.js";

/** Keeps no catalog records: with no next run to load them, the account's own objects are enough. */
export class MemoryStorage implements Storage {
  async transact<T>(work: () => T): Promise<T> {
    return work();
  }

  table(): DocumentTable {
    return new MemoryTable();
  }

  log(): Log {
    const entries: Buffer[] = [];
    return {
      get length() {
        return entries.length;
      },
      append: (entry) => entries.push(entry),
      at: (place) => entries[place]!,
      drop: () => entries.splice(0),
    };
  }

  load<T>(): T[] {
    return [];
  }

  save(): void {}

  forget(): void {}

  async close(): Promise<void> {}
}
