import { Budget } from "./budget.js";
import type { KeyScheme } from "./key-scheme.js";

/** What is stored of a range. */
export interface RangeRecord {
  readonly id: number;
  /** Its bounds, as fractions of the hash space. */
  readonly from: number;
  readonly to: number;
  /** All its ancestors, oldest first. */
  readonly parents: readonly string[];
  readonly ts: number;
  /** The log sequence number of its last write. Children count on from their parent's. */
  lsn: number;
  /** The container's highest document sequence number at that write; kept here so that a write saves one record. */
  lastSequence: number;
  /** The LSN after which the log of versions has every change. Absent if its last write is not there. */
  historyFrom?: number | undefined;
}

/** A physical partition. */
export class Range {
  readonly id: string;
  readonly minInclusive: string;
  readonly maxExclusive: string;
  readonly budget = new Budget();

  constructor(
    readonly record: RangeRecord,
    keys: KeyScheme,
  ) {
    this.id = String(record.id);
    this.minInclusive = keys.boundAt(record.from);
    this.maxExclusive = keys.boundAt(record.to);
  }

  holds(epk: string): boolean {
    return epk >= this.minInclusive && epk < this.maxExclusive;
  }
}
