// A document as bytes, the same in memory and on disk: a header of little-endian fields, the EPK, the name, the body.

import type { StoredDocument } from "./storage.js";

const SIZE = 0;
const LSN = 4;
const TS = 10;
const REVISION = 14;
const SCALARS = 18;
const NAME_BYTES = 22;
const EPK_BYTES = 24;
const HEADER = 25;

/** An upper bound on the bytes that `writeRecord` needs. */
export function recordCapacity({ epk, name, body }: StoredDocument): number {
  return HEADER + epk.length / 2 + name.length * 3 + body.length;
}

export function recordSize(source: Buffer, at: number): number {
  return source.readUInt32LE(at + SIZE);
}

/** Returns the record's size. */
export function writeRecord(document: StoredDocument, target: Buffer, at: number): number {
  const epkBytes = target.write(document.epk, at + HEADER, "hex");
  const nameBytes = target.write(document.name, at + HEADER + epkBytes);
  const bodyOffset = HEADER + epkBytes + nameBytes;
  const size = bodyOffset + document.body.length;
  target.set(document.body, at + bodyOffset);
  target.writeUInt32LE(size, at + SIZE);
  target.writeUIntLE(document.lsn, at + LSN, 6);
  target.writeUInt32LE(document.ts, at + TS);
  target.writeUInt32LE(document.revision, at + REVISION);
  target.writeUInt32LE(document.scalars, at + SCALARS);
  target.writeUInt16LE(nameBytes, at + NAME_BYTES);
  target[at + EPK_BYTES] = epkBytes;
  return size;
}

/** The body is a view of `source`, not a copy. */
export function readRecord(sequence: number, source: Buffer, at: number): StoredDocument {
  const nameStart = at + HEADER + source[at + EPK_BYTES]!;
  const bodyStart = nameStart + source.readUInt16LE(at + NAME_BYTES);
  return {
    epk: source.toString("hex", at + HEADER, nameStart).toUpperCase(),
    name: source.toString("utf8", nameStart, bodyStart),
    sequence,
    revision: source.readUInt32LE(at + REVISION),
    lsn: source.readUIntLE(at + LSN, 6),
    ts: source.readUInt32LE(at + TS),
    scalars: source.readUInt32LE(at + SCALARS),
    body: source.subarray(bodyStart, at + recordSize(source, at)),
  };
}
