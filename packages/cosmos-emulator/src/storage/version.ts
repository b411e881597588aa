// A change as bytes: a header of little-endian fields, the document's record, and perhaps the record that it replaced.

import { readRecord, recordCapacity, recordSize, writeRecord } from "./record.js";
import type { Change, StoredDocument } from "./storage.js";

const KINDS = ["create", "replace", "delete", "expire"] as const;

/** One change of one document. */
export interface Version {
  readonly kind: (typeof KINDS)[number];
  readonly lsn: number;
  readonly ts: number;
  /** The LSN of the document's write before this one; 0 for a create. */
  readonly previousLsn: number;
  /** What was written, or what was deleted. */
  readonly document: StoredDocument;
  /** What a replace overwrote, if the account keeps that. */
  readonly replaced: StoredDocument | undefined;
}

const KIND = 0;
const LSN = 1;
const TS = 7;
const PREVIOUS_LSN = 11;
const SEQUENCE = 17;
const HEADER = 23;

export function versionOf(
  { before, after, hasExpired }: Change,
  lsn: number,
  ts: number,
  keepsReplaced: boolean,
): Version {
  const previousLsn = before?.lsn ?? 0;
  if (!after)
    return { kind: hasExpired ? "expire" : "delete", lsn, ts, previousLsn, document: before!, replaced: undefined };
  const replaced = keepsReplaced ? before : undefined;
  return { kind: before ? "replace" : "create", lsn, ts, previousLsn, document: after, replaced };
}

export function writeVersion({ kind, lsn, ts, previousLsn, document, replaced }: Version): Buffer {
  const bytes = Buffer.allocUnsafe(HEADER + recordCapacity(document) + (replaced ? recordCapacity(replaced) : 0));
  bytes[KIND] = KINDS.indexOf(kind);
  bytes.writeUIntLE(lsn, LSN, 6);
  bytes.writeUInt32LE(ts, TS);
  bytes.writeUIntLE(previousLsn, PREVIOUS_LSN, 6);
  bytes.writeUIntLE(document.sequence, SEQUENCE, 6);
  let end = HEADER + writeRecord(document, bytes, HEADER);
  if (replaced) end += writeRecord(replaced, bytes, end);
  return bytes.subarray(0, end);
}

export function readVersion(bytes: Buffer): Version {
  const sequence = bytes.readUIntLE(SEQUENCE, 6);
  const end = HEADER + recordSize(bytes, HEADER);
  return {
    kind: KINDS[bytes[KIND]!]!,
    lsn: bytes.readUIntLE(LSN, 6),
    ts: bytes.readUInt32LE(TS),
    previousLsn: bytes.readUIntLE(PREVIOUS_LSN, 6),
    document: readRecord(sequence, bytes, HEADER),
    replaced: end < bytes.length ? readRecord(sequence, bytes, end) : undefined,
  };
}
