import { epkHint, type KeySpan } from "../model/key-span.js";
import type { Range } from "../model/range.js";
import type { RangeMap } from "../model/range-map.js";
import { partitionPoint } from "../search.js";
import type { Change, DocumentTable, StoredDocument } from "../storage/storage.js";
import { ChangeList } from "./change-list.js";

export interface Usage {
  count: number;
  bytes: number;
}

/** Both lists keep the entries of deleted and rewritten documents, until those outnumber the rest. */
interface Contents extends Usage {
  /** Sequence numbers, in order. */
  members: number[];
  changes: ChangeList;
}

const MIN_STALE = 64;

/** The documents of each range, in order of creation and in order of their last write. It does not outlive a split. */
export class RangeIndex {
  readonly #table: DocumentTable;
  readonly #contents = new Map<Range, Contents>();
  /** By sequence number. The LSN of a deleted document is 0. */
  readonly #lsns: number[] = [];
  readonly #hints: number[] = [];

  constructor(table: DocumentTable, ranges: RangeMap, lastSequence: number) {
    this.#table = table;
    for (const range of ranges.live)
      this.#contents.set(range, { count: 0, bytes: 0, members: [], changes: new ChangeList() });
    const times = new Uint32Array(lastSequence + 1);
    for (const document of table.scan(0)) {
      this.#add(this.#contents.get(ranges.holding(document.epk))!, document);
      times[document.sequence] = document.ts;
    }
    const lsns = this.#lsns;
    for (const { members, changes } of this.#contents.values()) {
      for (const sequence of members.toSorted((a, b) => lsns[a]! - lsns[b]!)) {
        changes.push(lsns[sequence]!, times[sequence]!, this.#hints[sequence]!, sequence);
      }
    }
  }

  usage(range: Range): Readonly<Usage> {
    return this.#contents.get(range)!;
  }

  /** A range's documents after a sequence number, in order. */
  *scan(range: Range, span: KeySpan, after: number): Iterable<StoredDocument> {
    const { members } = this.#contents.get(range)!;
    for (let i = partitionPoint(members.length, (at) => members[at]! > after); i < members.length; i++) {
      const document = span.mayCover(this.#hints[members[i]!]!) ? this.#table.at(members[i]!) : undefined;
      if (document && span.covers(document)) yield document;
    }
  }

  /** A range's documents that were last written after an LSN, in that order. */
  *changedAfter(range: Range, span: KeySpan, after: number): Iterable<StoredDocument> {
    for (const { lsn, item } of this.#contents.get(range)!.changes.after(after, span)) {
      const document = this.#lsns[item] === lsn ? this.#table.at(item)! : undefined;
      if (document && span.covers(document)) yield document;
    }
  }

  firstLsnSince(range: Range, second: number): number | undefined {
    return this.#contents.get(range)!.changes.firstLsnSince(second);
  }

  apply(range: Range, { before, after }: Change): void {
    const contents = this.#contents.get(range)!;
    if (!before) this.#add(contents, after!);
    else {
      contents.bytes += (after?.body.length ?? 0) - before.body.length;
      this.#lsns[before.sequence] = after?.lsn ?? 0;
      if (!after) contents.count--;
    }
    // A transaction that writes a document twice lists it once.
    if (after && after.lsn !== before?.lsn) {
      contents.changes.push(after.lsn, after.ts, this.#hints[after.sequence]!, after.sequence);
    }
    if (contents.changes.length <= 2 * contents.count + MIN_STALE) return;
    contents.changes = contents.changes.filter((lsn, sequence) => this.#lsns[sequence] === lsn);
    contents.members = contents.members.filter((sequence) => this.#lsns[sequence] !== 0);
  }

  #add(contents: Contents, { sequence, lsn, epk, body }: StoredDocument): void {
    // Filled without gaps, so that the arrays stay packed.
    while (this.#lsns.length <= sequence) {
      this.#lsns.push(0);
      this.#hints.push(0);
    }
    this.#lsns[sequence] = lsn;
    this.#hints[sequence] = epkHint(epk);
    contents.members.push(sequence);
    contents.count++;
    contents.bytes += body.length;
  }
}
