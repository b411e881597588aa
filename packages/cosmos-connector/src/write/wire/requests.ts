import type { DocumentExchange } from "../../client/exchange.js";
import type { Mode } from "../../options/write-settings.js";
import { DOCUMENT, ID } from "../protocol.js";
import { keyJson, type Operation } from "../rows/operation.js";
import { FORMS, fieldBytes, operationSize, requestBody } from "./request-body.js";

const KEY_HEADER = "x-ms-documentdb-partitionkey";
const BATCH = ["x-ms-cosmos-is-batch-request", "true"];
const BULK = [...BATCH, "x-ms-cosmos-batch-atomic", "false", "x-ms-cosmos-batch-continue-on-error", "true"];
const ATOMIC = [...BATCH, "x-ms-cosmos-batch-atomic", "true"];
const QUIET = ["prefer", "return=minimal"];
const METHODS = {
  Upsert: "POST",
  Create: "POST",
  Replace: "PUT",
  Patch: "PATCH",
  Delete: "DELETE",
  Read: "GET",
} as const;

// A URL would not lead back to these ids, so in point mode they go as a bulk request of one.
const NOT_IN_A_URL = /[/\\?#%\p{Cc}]|^\.\.?$|^\s|\s$/u;

/** An exchange, and what its reply is read by. */
export interface Request extends DocumentExchange {
  readonly form: Mode;
  /** The rows in it, in order. */
  readonly rows: readonly Operation[];
  readonly reads: boolean;
}

/** Sets the operation's `size`, as it stands now. */
export function measure(operation: Operation, levels: number): void {
  operation.size =
    operation.members?.reduce((sum, member) => sum + operationSize(member, 0), 0) ?? operationSize(operation, levels);
}

/** The request for these operations: one, unless the mode is bulk. */
export function requestFor(operations: readonly Operation[], mode: Mode, rangeId: string, levels: number): Request {
  const first = operations[0]!;
  const rows = first.members ?? operations;
  let [size, reads, repeatable] = [0, false, true];
  for (const operation of operations) size += operation.size;
  for (const row of rows) {
    reads ||= row.verb === "Read";
    repeatable &&= row.repeatable;
  }
  const key = () => keyJson(first, levels);
  const common = { rangeId, rows, reads, repeatable, key };
  const quiet = reads ? [] : QUIET;
  if (mode === "atomic") {
    return {
      ...common,
      form: mode,
      headers: [...ATOMIC, ...quiet, KEY_HEADER, ascii(key())],
      body: requestBody(rows, 0, size, reads),
    };
  }
  const { hasId, hasBody } = FORMS[first.verb];
  const id: string | undefined = mode === "point" && hasId ? JSON.parse(first.text(ID)!) : undefined;
  if (mode === "bulk" || NOT_IN_A_URL.test(id ?? "")) {
    const headers = [...BULK, ...quiet, "x-ms-documentdb-partitionkeyrangeid", rangeId];
    return { ...common, form: "bulk", headers, body: requestBody(rows, levels, size, reads) };
  }
  const headers = [...quiet, KEY_HEADER, ascii(key())];
  if (first.verb === "Upsert") headers.push("x-ms-documentdb-is-upsert", "true");
  if (first.etag !== undefined && !reads) headers.push("if-match", JSON.parse(first.etag));
  const body = hasBody ? (first.body ?? fieldBytes(first, DOCUMENT)) : new Uint8Array();
  return {
    ...common,
    form: mode,
    headers,
    body,
    document: id === undefined ? undefined : { id, method: METHODS[first.verb] },
  };
}

const ascii = (json: string) =>
  json.replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
