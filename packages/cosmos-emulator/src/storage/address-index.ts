import type { RecordArena } from "./record-arena.js";
import type { Address, StoredDocument } from "./storage.js";

/**
 * Finds records by address: a hash table with linear probing. A `Map` would keep a string on the heap for each
 * document, and holds no more than 2^24 entries.
 */
export class AddressIndex {
  size = 0;
  readonly #records: RecordArena;
  /** Pairs of a sequence number (0 in a free slot) and the hash of its address. */
  #slots = new Uint32Array(64);

  constructor(records: RecordArena) {
    this.#records = records;
  }

  find(address: Address): StoredDocument | undefined {
    const hash = hashAddress(address);
    for (let at = this.#home(hash); this.#slots[at] !== 0; at = this.#after(at)) {
      if (this.#slots[at + 1] !== hash) continue;
      const document = this.#records.read(this.#slots[at]!);
      if (document.name === address.name && document.epk === address.epk) return document;
    }
    return undefined;
  }

  add(document: StoredDocument): void {
    if (++this.size * 4 > this.#slots.length) {
      const old = this.#slots;
      this.#slots = new Uint32Array(old.length * 2);
      for (let at = 0; at < old.length; at += 2) if (old[at] !== 0) this.#insert(old[at]!, old[at + 1]!);
    }
    this.#insert(document.sequence, hashAddress(document));
  }

  remove(document: StoredDocument): void {
    const slots = this.#slots;
    let at = this.#home(hashAddress(document));
    while (slots[at] !== document.sequence && slots[at] !== 0) at = this.#after(at);
    if (slots[at] === 0) return;
    slots[at] = 0;
    this.size--;
    // The gap would hide the rest of its run from `find`, so those entries are placed again.
    for (at = this.#after(at); slots[at] !== 0; at = this.#after(at)) {
      const sequence = slots[at]!;
      slots[at] = 0;
      this.#insert(sequence, slots[at + 1]!);
    }
  }

  #insert(sequence: number, hash: number): void {
    let at = this.#home(hash);
    while (this.#slots[at] !== 0) at = this.#after(at);
    this.#slots[at] = sequence;
    this.#slots[at + 1] = hash;
  }

  #home(hash: number): number {
    return (hash << 1) & (this.#slots.length - 1);
  }

  #after(at: number): number {
    return (at + 2) & (this.#slots.length - 1);
  }
}

function hashAddress({ epk, name }: Address): number {
  const hash = fnv1a(name, fnv1a(epk, 0x811c9dc5 | 0));
  // FNV mixes its high bits best, and the low bits choose the slot. Thirty bits make a small integer for V8.
  return (hash ^ (hash >>> 15)) & 0x3fffffff;
}

function fnv1a(text: string, seed: number): number {
  let hash = seed;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return hash;
}
