import { readRecord, recordCapacity, recordSize, writeRecord } from "./record.js";
import type { StoredDocument } from "./storage.js";

const MIN_SLAB = 16 * 1024;
const MAX_SLAB = 8 * 1024 * 1024;

/** Records by sequence number, appended to large buffers. Bytes are never overwritten, so views of them stay true. */
export class RecordArena {
  lastSequence = 0;
  // Slab 0 stays empty, so that 0 can mean "no record".
  #slabs = [Buffer.alloc(0)];
  #used = 0;
  /** A slab number and an offset for each sequence number. */
  #places = new Uint32Array(64);
  #liveBytes = 0;
  #deadBytes = 0;

  has(sequence: number): boolean {
    return sequence <= this.lastSequence && this.#places[sequence * 2] !== 0;
  }

  read(sequence: number): StoredDocument {
    return readRecord(sequence, this.#slabs[this.#places[sequence * 2]!]!, this.#places[sequence * 2 + 1]!);
  }

  write(document: StoredDocument): void {
    const { sequence } = document;
    if (this.has(sequence)) this.free(sequence);
    if (sequence * 2 >= this.#places.length) {
      const places = new Uint32Array(sequence * 4);
      places.set(this.#places);
      this.#places = places;
    }
    this.lastSequence = Math.max(this.lastSequence, sequence);
    const slab = this.#place(sequence, recordCapacity(document));
    const size = writeRecord(document, slab, this.#used);
    this.#used += size;
    this.#liveBytes += size;
  }

  free(sequence: number): void {
    const size = recordSize(this.#slabs[this.#places[sequence * 2]!]!, this.#places[sequence * 2 + 1]!);
    this.#places[sequence * 2] = 0;
    this.#liveBytes -= size;
    this.#deadBytes += size;
    // Compacting visits every sequence number, so those count towards its price.
    if (this.#deadBytes > this.#liveBytes + this.lastSequence + MIN_SLAB) this.#compact();
  }

  /** Points a sequence number at the free end of a slab with enough room, and returns the slab. */
  #place(sequence: number, capacity: number): Buffer {
    if (this.#used + capacity > this.#slabs.at(-1)!.length) {
      this.#slabs.push(Buffer.allocUnsafeSlow(Math.max(capacity, MIN_SLAB, Math.min(this.#liveBytes, MAX_SLAB))));
      this.#used = 0;
    }
    this.#places[sequence * 2] = this.#slabs.length - 1;
    this.#places[sequence * 2 + 1] = this.#used;
    return this.#slabs.at(-1)!;
  }

  #compact(): void {
    const old = this.#slabs;
    this.#slabs = [old[0]!];
    this.#used = 0;
    this.#deadBytes = 0;
    for (let sequence = 1; sequence <= this.lastSequence; sequence++) {
      if (!this.has(sequence)) continue;
      const source = old[this.#places[sequence * 2]!]!;
      const at = this.#places[sequence * 2 + 1]!;
      const size = recordSize(source, at);
      const slab = this.#place(sequence, size);
      this.#used += source.copy(slab, this.#used, at, at + size);
    }
  }
}
