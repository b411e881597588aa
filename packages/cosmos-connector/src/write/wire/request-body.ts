import { DOCUMENT, FIRST_KEY, ID } from "../protocol.js";
import type { Operation, Verb } from "../rows/operation.js";

interface Form {
  readonly head: Buffer;
  readonly hasId: boolean;
  readonly hasBody: boolean;
}

const form = (verb: Verb, hasId: boolean, hasBody: boolean): Form => ({
  head: Buffer.from(`{"operationType":"${verb}"`),
  hasId,
  hasBody,
});

export const FORMS: Readonly<Record<Verb, Form>> = {
  Upsert: form("Upsert", false, true),
  Create: form("Create", false, true),
  Replace: form("Replace", true, true),
  Patch: form("Patch", true, true),
  Delete: form("Delete", true, false),
  Read: form("Read", true, false),
};

// The key is a string that holds a JSON array.
const KEY = Buffer.from(',"partitionKey":"[');
const ABSENT = Buffer.from("{}");
const ID_LABEL = Buffer.from(',"id":');
const ETAG = Buffer.from(',"ifMatch":');
const BODY = Buffer.from(',"resourceBody":');
const QUIET = Buffer.from(',"minimalReturnPreference":true');
const [QUOTE, BACKSLASH, COMMA, OPEN_BRACKET, CLOSE_BRACKET, CLOSE_BRACE] = Buffer.from(
  '"\\,[]}',
) as unknown as readonly [number, number, number, number, number, number];

const lengthOf = ({ batch, row }: Operation, field: number) => batch.end(row, field) - batch.start(row, field);

export function fieldBytes({ batch, row }: Operation, field: number): Uint8Array {
  const start = batch.start(row, field);
  return new Uint8Array(batch.bytes.buffer, batch.bytes.byteOffset + start, batch.end(row, field) - start);
}

/**
 * The bytes that a row adds to a request, which has one more for its opening bracket. `levels` is 0 for a row of a
 * transaction, whose key goes in a header.
 */
export function operationSize(operation: Operation, levels: number): number {
  const { batch, row, verb, body, etag } = operation;
  const { head, hasId, hasBody } = FORMS[verb];
  let size = head.length + 2;
  if (hasId) size += ID_LABEL.length + lengthOf(operation, ID);
  if (hasBody) size += BODY.length + (body?.length ?? lengthOf(operation, DOCUMENT));
  if (etag !== undefined && verb !== "Read") size += ETAG.length + etag.length;
  if (levels > 0) size += KEY.length + levels + 1;
  for (let field = FIRST_KEY; field < FIRST_KEY + levels; field++) {
    const start = batch.start(row, field);
    const end = batch.end(row, field);
    size += start < 0 ? ABSENT.length : end - start;
    for (let at = start; at < end; at++) if (batch.bytes[at] === QUOTE || batch.bytes[at] === BACKSLASH) size++;
  }
  return size;
}

/** The length of the request for a transaction's rows. */
export function transactionBytes(rows: readonly Operation[]): number {
  const quiet = rows.some(({ verb }) => verb === "Read") ? QUIET.length : 0;
  return rows.reduce((sum, row) => sum + operationSize(row, 0) + (FORMS[row.verb].hasBody ? quiet : 0), 1);
}

/** Splices rows into the JSON of a batch. With `quietWrites`, each write asks for no copy of its document. */
export function requestBody(
  operations: readonly Operation[],
  levels: number,
  size: number,
  quietWrites: boolean,
): Buffer {
  const body = Buffer.allocUnsafeSlow(size + 1 + (quietWrites ? QUIET.length * operations.length : 0));
  let out = 0;
  body[out++] = OPEN_BRACKET;
  for (const operation of operations) {
    const { head, hasId, hasBody } = FORMS[operation.verb];
    out = append(body, out, head);
    if (levels > 0) out = appendKey(body, out, operation, levels);
    if (hasId) out = append(body, append(body, out, ID_LABEL), fieldBytes(operation, ID));
    if (operation.etag !== undefined && operation.verb !== "Read") {
      out = append(body, out, ETAG);
      out += body.write(operation.etag, out, "latin1");
    }
    if (hasBody && quietWrites) out = append(body, out, QUIET);
    if (hasBody) out = append(body, append(body, out, BODY), operation.body ?? fieldBytes(operation, DOCUMENT));
    body[out++] = CLOSE_BRACE;
    body[out++] = COMMA;
  }
  body[out - 1] = CLOSE_BRACKET;
  return body.subarray(0, out);
}

function appendKey(body: Buffer, from: number, { batch, row }: Operation, levels: number): number {
  const { bytes } = batch;
  let out = append(body, from, KEY);
  for (let field = FIRST_KEY; field < FIRST_KEY + levels; field++) {
    if (field > FIRST_KEY) body[out++] = COMMA;
    const end = batch.end(row, field);
    if (end < 0) out = append(body, out, ABSENT);
    for (let at = batch.start(row, field); at < end; at++) {
      const byte = bytes[at]!;
      if (byte === QUOTE || byte === BACKSLASH) body[out++] = BACKSLASH;
      body[out++] = byte;
    }
  }
  body[out++] = CLOSE_BRACKET;
  body[out++] = QUOTE;
  return out;
}

function append(body: Buffer, at: number, piece: Uint8Array): number {
  body.set(piece, at);
  return at + piece.length;
}
