import { badRequest } from "../protocol/service-error.js";
import { partitionPoint } from "../search.js";
import type { Storage } from "../storage/storage.js";
import type { KeyScheme } from "./key-scheme.js";
import { Range, type RangeRecord } from "./range.js";
import { epochSeconds } from "./stamp.js";

/** The live ranges of a container, which together cover every key. */
export class RangeMap {
  /** In order of their bounds. */
  readonly live: Range[];
  /** The id that the next range will get, and so a version number of the map. */
  nextId: number;
  readonly #storage: Storage;
  readonly #prefix: string;
  readonly #keys: KeyScheme;
  readonly #onSplit: () => void;
  readonly #byId: Map<string, Range>;

  /** Loads the stored ranges. A new container has none until `create`. */
  constructor(storage: Storage, container: number, keys: KeyScheme, onSplit: () => void) {
    this.#storage = storage;
    this.#prefix = `range/${container}/`;
    this.#keys = keys;
    this.#onSplit = onSplit;
    const records = storage.load<RangeRecord>(this.#prefix).sort((a, b) => a.from - b.from);
    this.live = records.map((record) => new Range(record, keys));
    this.#byId = new Map(this.live.map((range) => [range.id, range]));
    this.nextId = records.reduce((next, { id }) => Math.max(next, id + 1), 0);
  }

  create(count: number): void {
    for (let i = 0; i < count; i++) this.live.push(this.#add(i / count, (i + 1) / count));
  }

  byId(id: string): Range | undefined {
    return this.#byId.get(id);
  }

  holding(epk: string): Range {
    const { live } = this;
    return live[partitionPoint(live.length, (i) => epk < live[i]!.maxExclusive)]!;
  }

  canSplit(range: Range): boolean {
    const { from, to } = range.record;
    const middle = this.#keys.boundAt((from + to) / 2);
    return to - from > 2 ** -31 && range.minInclusive < middle && middle < range.maxExclusive;
  }

  split(range: Range): [Range, Range] {
    if (!this.canSplit(range)) throw badRequest(`Range ${range.id} is too narrow to split. Choose another.`);
    const { from, to } = range.record;
    const middle = (from + to) / 2;
    const children: [Range, Range] = [this.#add(from, middle, range), this.#add(middle, to, range)];
    this.#storage.forget(this.#prefix + range.id);
    this.live.splice(this.live.indexOf(range), 1, ...children);
    this.#byId.delete(range.id);
    this.#onSplit();
    return children;
  }

  /** Splits the widest ranges until there are at least `count`. */
  growTo(count: number): void {
    const width = ({ record }: Range) => record.to - record.from;
    while (this.live.length < count) this.split(this.live.reduce((a, b) => (width(b) > width(a) ? b : a)));
  }

  save(range: Range): void {
    this.#storage.save(this.#prefix + range.id, range.record);
  }

  drop(): void {
    for (const range of this.live) this.#storage.forget(this.#prefix + range.id);
  }

  #add(from: number, to: number, parent?: Range): Range {
    const { lsn = 0, lastSequence = 0, historyFrom } = parent?.record ?? {};
    const parents = parent ? [...parent.record.parents, parent.id] : [];
    const range = new Range(
      { id: this.nextId++, from, to, parents, ts: epochSeconds(), lsn, lastSequence, historyFrom },
      this.#keys,
    );
    this.#byId.set(range.id, range);
    this.save(range);
    return range;
  }
}
