// Containers share LMDB's databases, so every key begins with its container's number.

import type { Database } from "lmdb";

export type BinaryDatabase = Database<Buffer, Buffer>;

export const PREFIX_BYTES = 4;
export const NUMBER_BYTES = 6;
const DROP_CHUNK = 10_000;

export function newKey(container: number, moreBytes: number): Buffer {
  const key = Buffer.allocUnsafe(PREFIX_BYTES + moreBytes);
  key.writeUInt32BE(container);
  return key;
}

export function numberKey(container: number, number: number): Buffer {
  const key = newKey(container, NUMBER_BYTES);
  key.writeUIntBE(number, PREFIX_BYTES, NUMBER_BYTES);
  return key;
}

export function numberIn(key: Buffer): number {
  return key.readUIntBE(PREFIX_BYTES, NUMBER_BYTES);
}

export function boundsOf(container: number): { start: Buffer; end: Buffer } {
  return { start: newKey(container, 0), end: newKey(container + 1, 0) };
}

export function dropKeys(database: BinaryDatabase, container: number): void {
  let keys: Buffer[];
  do {
    keys = Array.from(database.getKeys({ ...boundsOf(container), limit: DROP_CHUNK }), (key) => Buffer.from(key));
    for (const key of keys) database.removeSync(key);
  } while (keys.length > 0);
}
