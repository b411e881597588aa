import { AddressIndex } from "./address-index.js";
import { RecordArena } from "./record-arena.js";
import type { Address, DocumentTable, StoredDocument } from "./storage.js";

/** Holds no JavaScript object per document, so millions of them cost the garbage collector nothing. */
export class MemoryTable implements DocumentTable {
  #records = new RecordArena();
  #index = new AddressIndex(this.#records);

  get(address: Address): StoredDocument | undefined {
    return this.#index.find(address);
  }

  at(sequence: number): StoredDocument | undefined {
    return this.#records.has(sequence) ? this.#records.read(sequence) : undefined;
  }

  put(document: StoredDocument): void {
    if (!this.#records.has(document.sequence)) this.#index.add(document);
    this.#records.write(document);
  }

  remove(document: StoredDocument): void {
    this.#index.remove(document);
    this.#records.free(document.sequence);
  }

  *scan(after: number): Iterable<StoredDocument> {
    for (let sequence = after + 1; sequence <= this.#records.lastSequence; sequence++) {
      if (this.#records.has(sequence)) yield this.#records.read(sequence);
    }
  }

  count(): number {
    return this.#index.size;
  }

  drop(): void {
    this.#records = new RecordArena();
    this.#index = new AddressIndex(this.#records);
  }
}
