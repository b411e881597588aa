import type { RowBatch } from "@ursid/engine/worker";
import { DOCUMENT, FIRST_KEY, ID } from "./protocol.js";

const MAX_DOCUMENT_BYTES = 2 * 1024 * 1024;
const MAX_ID_BYTES = 1023;
const [QUOTE, SPACE, OPEN_BRACE] = Buffer.from('" {');

// The service takes an empty object for an absent key.
const KEY_LITERAL = /^(-?\d.*|true|false|null|\{\})$/;

// The service stores an id with one of these, but can never read or delete the document by it.
const FORBIDDEN = /[/\\?#]/;
const SUSPECT_BYTES = new Uint8Array(256);
for (const byte of Buffer.from("/\\?#")) SUSPECT_BYTES[byte] = 1;

export interface RowProblem {
  readonly code: string;
  readonly reason: string;
}

/** Why the row cannot be a document; undefined if it can. */
export function checkRow(batch: RowBatch, row: number, levels: number): RowProblem | undefined {
  const { bytes } = batch;
  const start = batch.start(row, DOCUMENT);
  if (bytes[start] !== OPEN_BRACE) return { code: "INVALID_DOCUMENT", reason: "its _rawBody is not a JSON object" };
  const size = batch.end(row, DOCUMENT) - start;
  if (size > MAX_DOCUMENT_BYTES) {
    return {
      code: "DOCUMENT_TOO_LARGE",
      reason: `it is ${size} bytes as JSON, and a document can be ${MAX_DOCUMENT_BYTES} at most`,
    };
  }
  const idProblem = isPlainId(bytes, batch.start(row, ID), batch.end(row, ID))
    ? undefined
    : checkId(batch.text(row, ID));
  if (idProblem)
    return {
      code: "INVALID_ID",
      reason: `${idProblem}. The document begins ${bytes.toString("utf8", start, start + Math.min(size, 120))}`,
    };
  for (let field = FIRST_KEY; field < FIRST_KEY + levels; field++) {
    const first = bytes[batch.start(row, field)];
    if (first !== undefined && first !== QUOTE && !KEY_LITERAL.test(batch.text(row, field)!)) {
      return {
        code: "INVALID_PARTITION_KEY",
        reason: "a partition key must be a string, a finite number, a boolean or null",
      };
    }
  }
  return undefined;
}

/** The common case, decided on the JSON's bytes alone. */
function isPlainId(bytes: Buffer, start: number, end: number): boolean {
  const length = end - start - 2;
  if (bytes[start] !== QUOTE || length < 1 || length > MAX_ID_BYTES || bytes[end - 2] === SPACE) return false;
  for (let at = start + 1; at < end; at++) if (SUSPECT_BYTES[bytes[at]!]) return false;
  return true;
}

function checkId(json: string | null): string | undefined {
  if (json === null || json === "null") return `its id is ${json ?? "missing"}. Give it one, or filter such rows out`;
  if (!json.startsWith('"')) return "its id is not a string. Make it one";
  const id = JSON.parse(json) as string;
  if (id === "") return "its id is empty. Give it one, or filter such rows out";
  const forbidden = FORBIDDEN.exec(id)?.[0];
  if (forbidden) return `an id cannot hold the character "${forbidden}". Replace it`;
  if (id.endsWith(" ")) return "an id cannot end with a space. Trim it";
  return Buffer.byteLength(id) > MAX_ID_BYTES ? `its id is over ${MAX_ID_BYTES} bytes long. Shorten it` : undefined;
}
