import type { Address } from "../storage/storage.js";

/** The start of an EPK as a number, which orders as EPKs do. Indexes keep it to pass over documents unread. */
export function epkHint(epk: string): number {
  return Number.parseInt(epk.slice(0, 12).padEnd(12, "0"), 16);
}

/** A run of partition keys. */
export class KeySpan {
  readonly #minHint: number;
  readonly #maxHint: number;

  constructor(
    readonly minInclusive: string,
    readonly maxExclusive: string,
    /** Tells one V1 key from others with its EPK. */
    readonly namePrefix: string,
  ) {
    this.#minHint = epkHint(minInclusive);
    this.#maxHint = epkHint(maxExclusive);
  }

  get isEverything(): boolean {
    return this.minInclusive === "" && this.maxExclusive === "FF";
  }

  covers({ epk, name }: Address): boolean {
    return epk >= this.minInclusive && epk < this.maxExclusive && name.startsWith(this.namePrefix);
  }

  mayCover(hint: number): boolean {
    return hint >= this.#minHint && hint <= this.#maxHint;
  }
}
