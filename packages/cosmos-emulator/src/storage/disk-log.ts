import { type BinaryDatabase, boundsOf, dropKeys, numberIn, numberKey } from "./disk-keys.js";
import type { Log } from "./storage.js";

/** One container's part of a shared database of entries by place. */
export class DiskLog implements Log {
  length: number;
  readonly #container: number;
  readonly #entries: BinaryDatabase;

  constructor(container: number, entries: BinaryDatabase) {
    this.#container = container;
    this.#entries = entries;
    const { start, end } = boundsOf(container);
    const [last] = entries.getKeys({ start: end, end: start, reverse: true, limit: 1 });
    this.length = last ? numberIn(last) + 1 : 0;
  }

  append(entry: Buffer): void {
    this.#entries.putSync(numberKey(this.#container, this.length++), entry);
  }

  at(place: number): Buffer {
    return this.#entries.getBinary(numberKey(this.#container, place))!;
  }

  drop(): void {
    dropKeys(this.#entries, this.#container);
  }
}
