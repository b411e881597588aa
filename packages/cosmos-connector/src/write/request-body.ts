import type { RowBatch } from "@ursid/engine/worker";
import type { Operation } from "./operation.js";
import { DOCUMENT, FIRST_KEY } from "./protocol.js";

// Each operation is HEAD, its key's JSON escaped into a string, MIDDLE, its document, `}` and a comma or `]`.
const HEAD = Buffer.from('{"operationType":"Upsert","partitionKey":"[');
const MIDDLE = Buffer.from(']","resourceBody":');
const ABSENT = Buffer.from("{}");
const [QUOTE, BACKSLASH, COMMA, OPEN_BRACKET, CLOSE_BRACKET, CLOSE_BRACE] = Buffer.from(
  '"\\,[]}',
) as unknown as readonly [number, number, number, number, number, number];

/** The bytes that a row adds to a request, which has one more for its opening bracket. */
export function operationSize(batch: RowBatch, row: number, levels: number): number {
  const { bytes } = batch;
  let size = HEAD.length + levels - 1 + MIDDLE.length + batch.end(row, DOCUMENT) - batch.start(row, DOCUMENT) + 2;
  for (let field = FIRST_KEY; field < FIRST_KEY + levels; field++) {
    const start = batch.start(row, field);
    const end = batch.end(row, field);
    size += start < 0 ? ABSENT.length : end - start;
    for (let at = start; at < end; at++) if (bytes[at] === QUOTE || bytes[at] === BACKSLASH) size++;
  }
  return size;
}

/** Splices rows into the JSON of a bulk request. */
export function requestBody(operations: readonly Operation[], levels: number): Buffer {
  const body = Buffer.allocUnsafeSlow(operations.reduce((sum, operation) => sum + operation.size, 1));
  let out = 0;
  body[out++] = OPEN_BRACKET;
  for (const { batch, row } of operations) {
    const { bytes } = batch;
    out = append(body, out, HEAD);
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
    out = append(body, out, MIDDLE);
    const start = batch.start(row, DOCUMENT);
    out = append(body, out, new Uint8Array(bytes.buffer, bytes.byteOffset + start, batch.end(row, DOCUMENT) - start));
    body[out++] = CLOSE_BRACE;
    body[out++] = COMMA;
  }
  body[out - 1] = CLOSE_BRACKET;
  return body;
}

function append(body: Buffer, at: number, piece: Uint8Array): number {
  body.set(piece, at);
  return at + piece.length;
}
