import type { Container } from "../model/container.js";
import { isIndexed } from "../model/definition.js";
import type { Range } from "../model/range.js";
import { epochSeconds } from "../model/stamp.js";
import { LOOKUP_CHARGE, readCharge, writeCharge } from "../protocol/charges.js";
import type { Failure } from "../protocol/service-error.js";
import type { Address, StoredDocument } from "../storage/storage.js";
import type { Operation } from "./operation.js";
import { documentEtag } from "./render.js";

/** How an operation ended. A status under 400 is a success. */
export interface Outcome extends Failure {
  readonly charge?: number;
  /** The document that was read or written. */
  readonly document?: StoredDocument;
}

interface Change {
  readonly document: StoredDocument;
  readonly removed: boolean;
}

const NOT_FOUND = { status: 404, message: "No document has this id and partition key.", charge: LOOKUP_CHARGE };
const CONFLICT = { status: 409, message: "A document with this id and partition key exists.", charge: LOOKUP_CHARGE };
const STALE = { status: 412, message: "The document's etag does not meet the condition.", charge: LOOKUP_CHARGE };

/** Runs operations on one range. They see each other's changes, which reach the table only on `commit`. */
export class Transaction {
  /** The number of writes committed. */
  writes = 0;
  readonly #container: Container;
  readonly #range: Range;
  readonly #indexed: boolean;
  readonly #ts = epochSeconds();
  #changes: Change[] = [];
  #created = 0;

  constructor(container: Container, range: Range) {
    this.#container = container;
    this.#range = range;
    this.#indexed = isIndexed(container.record.definition);
  }

  run(operation: Operation): Outcome {
    const { type, ifMatch, ifNoneMatch } = operation;
    const current = this.#find(operation.address);
    if (!current) return type === "Create" || type === "Upsert" ? this.#write(operation, undefined) : NOT_FOUND;
    if (type === "Create") return CONFLICT;
    if (ifMatch !== undefined && !this.#matches(current, ifMatch)) return STALE;
    if (ifNoneMatch !== undefined && this.#matches(current, ifNoneMatch)) {
      return type === "Read" ? { status: 304, charge: LOOKUP_CHARGE, document: current } : STALE;
    }
    if (type === "Read") return { status: 200, charge: readCharge(current.body.length), document: current };
    if (type !== "Delete") return this.#write(operation, current);
    this.#changes.push({ document: current, removed: true });
    return { status: 204, charge: this.#writeCharge(current) };
  }

  /** Applies the changes so far, under one LSN. The transaction can then be used again. */
  commit(): void {
    if (this.#changes.length === 0) return;
    const { table } = this.#container;
    for (const { document, removed } of this.#changes) {
      if (removed) table.remove(document);
      else table.put(document);
    }
    this.writes += this.#changes.length;
    this.#range.record.lsn++;
    this.#container.lastSequence += this.#created;
    this.discard();
  }

  discard(): void {
    this.#changes = [];
    this.#created = 0;
  }

  /** Call once, after the last commit. */
  finish(): void {
    if (this.writes > 0) this.#container.saveProgress(this.#range);
  }

  #find(address: Address): StoredDocument | undefined {
    for (let i = this.#changes.length - 1; i >= 0; i--) {
      const { document, removed } = this.#changes[i]!;
      if (document.name === address.name && document.epk === address.epk) return removed ? undefined : document;
    }
    return this.#container.table.get(address);
  }

  #matches(document: StoredDocument, etag: string): boolean {
    return etag === "*" || etag === documentEtag(this.#container, document);
  }

  #write({ address, document: incoming }: Operation, current: StoredDocument | undefined): Outcome {
    const document: StoredDocument = {
      epk: address.epk,
      name: address.name,
      sequence: current?.sequence ?? this.#container.lastSequence + ++this.#created,
      revision: (current?.revision ?? 0) + 1,
      lsn: this.#range.record.lsn + 1,
      ts: this.#ts,
      scalars: incoming!.scalars,
      body: incoming!.body,
    };
    this.#changes.push({ document, removed: false });
    return { status: current ? 200 : 201, charge: this.#writeCharge(document) * (current ? 2 : 1), document };
  }

  #writeCharge({ body, scalars }: StoredDocument): number {
    return writeCharge(body.length, this.#indexed ? scalars : 0);
  }
}
