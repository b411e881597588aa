import { createHash } from "node:crypto";
import type { Database } from "lmdb";
import { readRecord, recordCapacity, writeRecord } from "./record.js";
import type { Address, DocumentTable, StoredDocument } from "./storage.js";

export type BinaryDatabase = Database<Buffer, Buffer>;

const PREFIX_BYTES = 4;
const SEQUENCE_BYTES = 6;
// An address can pass 1,700 bytes, and some builds of LMDB take only 511 in a key.
const MAX_PLAIN_ADDRESS = 400;
const DROP_CHUNK = 10_000;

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
    const sequence = this.#addresses.getBinaryFast(this.#addressKey(address))?.readUIntBE(0, SEQUENCE_BYTES);
    if (sequence === undefined) return undefined;
    return readRecord(sequence, this.#documents.getBinary(this.#documentKey(sequence))!, 0);
  }

  put(document: StoredDocument): void {
    const key = this.#documentKey(document.sequence);
    const record = Buffer.allocUnsafe(recordCapacity(document));
    this.#documents.putSync(key, record.subarray(0, writeRecord(document, record, 0)));
    if (document.revision === 1) this.#addresses.putSync(this.#addressKey(document), key.subarray(PREFIX_BYTES));
  }

  remove(document: StoredDocument): void {
    this.#documents.removeSync(this.#documentKey(document.sequence));
    this.#addresses.removeSync(this.#addressKey(document));
  }

  *scan(after: number): Iterable<StoredDocument> {
    for (const { key, value } of this.#documents.getRange({ ...this.#bounds(), start: this.#documentKey(after + 1) })) {
      yield readRecord(key.readUIntBE(PREFIX_BYTES, SEQUENCE_BYTES), value, 0);
    }
  }

  count(): number {
    return this.#documents.getKeysCount(this.#bounds());
  }

  drop(): void {
    for (const database of [this.#documents, this.#addresses]) {
      let keys: Buffer[];
      do {
        keys = Array.from(database.getKeys({ ...this.#bounds(), limit: DROP_CHUNK }), (key) => Buffer.from(key));
        for (const key of keys) database.removeSync(key);
      } while (keys.length > 0);
    }
  }

  #bounds(): { start: Buffer; end: Buffer } {
    return { start: newKey(this.#container, 0), end: newKey(this.#container + 1, 0) };
  }

  #documentKey(sequence: number): Buffer {
    const key = newKey(this.#container, SEQUENCE_BYTES);
    key.writeUIntBE(sequence, PREFIX_BYTES, SEQUENCE_BYTES);
    return key;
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

function newKey(container: number, moreBytes: number): Buffer {
  const key = Buffer.allocUnsafe(PREFIX_BYTES + moreBytes);
  key.writeUInt32BE(container);
  return key;
}
