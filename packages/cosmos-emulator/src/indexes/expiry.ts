import { JsonReader, OBJECT } from "../json/reader.js";
import { isTtl } from "../model/policies.js";
import type { DocumentTable, StoredDocument } from "../storage/storage.js";

const TTL = [Buffer.from("ttl")];
const MIN_ROOM = 100_000;

/** A document's own `ttl`, whatever its type. */
export function ownTtl(body: Buffer): unknown {
  if (!body.includes("ttl") && !body.includes("\\u00")) return undefined;
  const json = new JsonReader(body);
  let ttl: unknown;
  for (let more = json.open(OBJECT); more; more = json.next(OBJECT)) {
    if (json.name(TTL) === 0) ttl = json.value();
    else json.skip();
  }
  return ttl;
}

/** When the documents of a container with TTL run out. Built on the first `takeExpired`. */
export class Expiry {
  /** No document expires before this epoch second. */
  nextDue = 0;
  readonly #defaultTtl: number;
  readonly #table: DocumentTable;
  /** Sequence numbers by epoch second. Those of documents written since are left in, and checked when due. */
  #due: Map<number, number[]> | undefined;
  /** How many more entries it takes before it is built anew, which drops the stale ones. */
  #room = 0;

  constructor(defaultTtl: number, table: DocumentTable) {
    this.#defaultTtl = defaultTtl;
    this.#table = table;
  }

  add(document: StoredDocument): void {
    const second = this.#due ? this.#expiresAt(document) : Infinity;
    if (second === Infinity) return;
    const list = this.#due!.get(second) ?? this.#due!.set(second, []).get(second)!;
    list.push(document.sequence);
    this.nextDue = Math.min(this.nextDue, second);
    if (--this.#room > 0) return;
    this.#due = undefined;
    this.nextDue = 0;
  }

  /** The caller must delete each document before it takes the next. */
  *takeExpired(now: number): Iterable<StoredDocument> {
    const due = this.#due ?? this.#build();
    this.nextDue = Infinity;
    for (const [second, sequences] of due) {
      if (second > now) {
        this.nextDue = Math.min(this.nextDue, second);
        continue;
      }
      due.delete(second);
      for (const sequence of sequences) {
        const document = this.#table.at(sequence);
        if (document && this.#expiresAt(document) <= now) yield document;
      }
    }
  }

  #build(): Map<number, number[]> {
    const due = new Map<number, number[]>();
    this.#due = due;
    this.#room = 2 * this.#table.count() + MIN_ROOM;
    for (const document of this.#table.scan(0)) this.add(document);
    return due;
  }

  // A document stored before TTL was turned on may have any value there.
  #expiresAt({ body, ts }: StoredDocument): number {
    const own = ownTtl(body);
    const ttl = isTtl(own) ? own : this.#defaultTtl;
    return ttl === -1 ? Infinity : ts + ttl;
  }
}
