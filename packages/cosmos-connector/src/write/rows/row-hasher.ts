import type { RowBatch } from "@ursid/engine/worker";
import { type KeyDefinition, KeyHasher, type KeyValue } from "@ursid/partition-key";
import { FIRST_KEY, ID } from "../protocol.js";

const [QUOTE, BACKSLASH] = Buffer.from('"\\');

/** Hashes rows' partition keys straight from their JSON bytes. */
export class RowHasher {
  readonly #hasher: KeyHasher;
  readonly #levels: number;
  /** The last row's effective partition key is the first `length` of these bytes. */
  readonly bytes: Buffer;
  length = 0;

  constructor(key: KeyDefinition) {
    this.#hasher = new KeyHasher(key);
    this.#levels = key.paths.length;
    this.bytes = this.#hasher.bytes;
  }

  hash(batch: RowBatch, row: number): void {
    const hasher = this.#hasher;
    hasher.reset();
    for (let field = FIRST_KEY; field < FIRST_KEY + this.#levels; field++) {
      const start = batch.start(row, field);
      const end = batch.end(row, field);
      if (isPlainString(batch.bytes, start, end)) hasher.addUtf8(batch.bytes, start + 1, end - 1);
      else hasher.add(parseKeyValue(batch.text(row, field)));
    }
    this.length = hasher.finish();
  }

  /** FNV-1a of the last row's effective key and its id, cut to 30 bits so that V8 keeps it unboxed. */
  identity(batch: RowBatch, row: number): number {
    let hash = 0x811c9dc5 | 0;
    for (let at = 0; at < this.length; at++) hash = Math.imul(hash ^ this.bytes[at]!, 0x01000193);
    for (let at = batch.start(row, ID), end = batch.end(row, ID); at < end; at++)
      hash = Math.imul(hash ^ batch.bytes[at]!, 0x01000193);
    return hash & 0x3fffffff;
  }
}

function isPlainString(bytes: Buffer, start: number, end: number): boolean {
  if (bytes[start] !== QUOTE) return false;
  for (let at = start + 1; at < end; at++) if (bytes[at] === BACKSLASH) return false;
  return true;
}

function parseKeyValue(json: string | null): KeyValue {
  if (json === null || json === "{}") return undefined;
  return JSON.parse(json) as KeyValue;
}
