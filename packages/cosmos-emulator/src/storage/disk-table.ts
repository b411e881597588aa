import { createHash } from "node:crypto";
import {
  type BinaryDatabase,
  boundsOf,
  dropKeys,
  NUMBER_BYTES,
  newKey,
  numberIn,
  numberKey,
  PREFIX_BYTES,
} from "./disk-keys.js";
import { readRecord, recordCapacity, writeRecord } from "./record.js";
import type { Address, DocumentTable, StoredDocument } from "./storage.js";

// An address can pass 1,700 bytes, and some builds of LMDB take only 511 in a key.
const MAX_PLAIN_ADDRESS = 400;

/** One container's part of two shared databases: records by sequence number, and sequence numbers by address. */
export class DiskTable implements DocumentTable {
  readonly #documents: BinaryDatabase;
  readonly #addresses: BinaryDatabase;
  readonly #container: number;

  constructor(container: number, documents: BinaryDatabase, addresses: BinaryDatabase) {
    this.#container = container;
    this.#documents = documents;
    this.#addresses = addresses;
  }

  get(address: Address): StoredDocument | undefined {
    const sequence = this.#addresses.getBinaryFast(this.#addressKey(address))?.readUIntBE(0, NUMBER_BYTES);
    return sequence === undefined ? undefined : this.at(sequence);
  }

  at(sequence: number): StoredDocument | undefined {
    const record = this.#documents.getBinary(numberKey(this.#container, sequence));
    return record && readRecord(sequence, record, 0);
  }

  put(document: StoredDocument): void {
    const key = numberKey(this.#container, document.sequence);
    const record = Buffer.allocUnsafe(recordCapacity(document));
    this.#documents.putSync(key, record.subarray(0, writeRecord(document, record, 0)));
    if (document.revision === 1) this.#addresses.putSync(this.#addressKey(document), key.subarray(PREFIX_BYTES));
  }

  remove(document: StoredDocument): void {
    this.#documents.removeSync(numberKey(this.#container, document.sequence));
    this.#addresses.removeSync(this.#addressKey(document));
  }

  *scan(after: number): Iterable<StoredDocument> {
    const range = { ...boundsOf(this.#container), start: numberKey(this.#container, after + 1) };
    for (const { key, value } of this.#documents.getRange(range)) yield readRecord(numberIn(key), value, 0);
  }

  count(): number {
    return this.#documents.getKeysCount(boundsOf(this.#container));
  }

  drop(): void {
    dropKeys(this.#documents, this.#container);
    dropKeys(this.#addresses, this.#container);
  }

  // The name leads because ids often arrive in order and hashes never do: a commit then rewrites far fewer pages.
  #addressKey({ epk, name }: Address): Buffer {
    let text = `${name}/${epk}`;
    if (Buffer.byteLength(text) > MAX_PLAIN_ADDRESS) text = createHash("sha256").update(text).digest("hex");
    const key = newKey(this.#container, Buffer.byteLength(text));
    key.write(text, PREFIX_BYTES);
    return key;
  }
}
