import { epkHint, type KeySpan } from "../model/key-span.js";
import type { Range } from "../model/range.js";
import type { RangeMap } from "../model/range-map.js";
import type { Log } from "../storage/storage.js";
import { readVersion, type Version, writeVersion } from "../storage/version.js";
import { ChangeList } from "./change-list.js";

/** Every change of a container, for the all-versions feed. */
export class History {
  readonly #log: Log;
  readonly #ranges: RangeMap;
  /** Each range's places in the log. Built on the first read, and again after a split. */
  #lists: Map<Range, ChangeList> | undefined;

  constructor(log: Log, ranges: RangeMap) {
    this.#log = log;
    this.#ranges = ranges;
  }

  append(version: Version): void {
    this.#log.append(writeVersion(version));
    if (this.#lists) this.#list(this.#lists, version, this.#log.length - 1);
  }

  /** A range's changes after an LSN, in order. */
  *after(range: Range, span: KeySpan, lsn: number): Iterable<Version> {
    this.#lists ??= this.#build();
    for (const { item } of this.#lists.get(range)!.after(lsn, span)) {
      const version = readVersion(this.#log.at(item));
      if (span.covers(version.document)) yield version;
    }
  }

  forgetRanges(): void {
    this.#lists = undefined;
  }

  #build(): Map<Range, ChangeList> {
    const lists = new Map(this.#ranges.live.map((range) => [range, new ChangeList()]));
    for (let place = 0; place < this.#log.length; place++) this.#list(lists, readVersion(this.#log.at(place)), place);
    return lists;
  }

  #list(lists: Map<Range, ChangeList>, { lsn, ts, document: { epk } }: Version, place: number): void {
    lists.get(this.#ranges.holding(epk))!.push(lsn, ts, epkHint(epk), place);
  }
}
