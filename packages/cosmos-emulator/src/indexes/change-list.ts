import type { KeySpan } from "../model/key-span.js";
import { partitionPoint } from "../search.js";

/** The changes of one range in order of LSN, as columns of numbers. An item is whatever finds a change's content. */
export class ChangeList {
  readonly #lsns: number[] = [];
  readonly #times: number[] = [];
  readonly #hints: number[] = [];
  readonly #items: number[] = [];

  get length(): number {
    return this.#lsns.length;
  }

  push(lsn: number, ts: number, hint: number, item: number): void {
    this.#lsns.push(lsn);
    this.#times.push(ts);
    this.#hints.push(hint);
    this.#items.push(item);
  }

  /** The changes after an LSN that may lie in a span. */
  *after(lsn: number, span: KeySpan): Iterable<{ lsn: number; item: number }> {
    for (let i = partitionPoint(this.length, (at) => this.#lsns[at]! > lsn); i < this.length; i++) {
      if (span.mayCover(this.#hints[i]!)) yield { lsn: this.#lsns[i]!, item: this.#items[i]! };
    }
  }

  /** The LSN of the first change in or after an epoch second. Not a binary search: a clock can go back. */
  firstLsnSince(second: number): number | undefined {
    return this.#lsns[this.#times.findIndex((ts) => ts >= second)];
  }

  filter(keeps: (lsn: number, item: number) => boolean): ChangeList {
    const kept = new ChangeList();
    for (const [i, lsn] of this.#lsns.entries()) {
      if (keeps(lsn, this.#items[i]!)) kept.push(lsn, this.#times[i]!, this.#hints[i]!, this.#items[i]!);
    }
    return kept;
  }
}
