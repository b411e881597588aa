import { ARRAY, JsonReader, OBJECT } from "../json/reader.js";
import type { KeyScheme, PartitionKey } from "../model/key-scheme.js";
import { LIMITS } from "../protocol/limits.js";
import { badRequest, ServiceError, SUBSTATUS, unsupported } from "../protocol/service-error.js";
import { checkOperation, type Draft, OPERATION_TYPES, type Operation, type OperationType } from "./operation.js";
import { DocumentReader, type IncomingDocument } from "./read-document.js";

/** One operation of a batch. An invalid one fails by itself, so its error takes its place. */
export interface Entry {
  readonly operation: Operation | ServiceError;
  /** The id that it names, or `""` if that is no string. */
  readonly id: string;
  /** Whether it asks for a result without the document. */
  readonly minimal: boolean;
}

interface BatchDraft extends Draft {
  readonly partitionKey: unknown;
  readonly minimal: boolean;
}

const HYBRID_ROW = 0x81;
const FIELDS = [
  "resourceBody",
  "operationType",
  "partitionKey",
  "id",
  "ifMatch",
  "ifNoneMatch",
  "minimalReturnPreference",
].map((name) => Buffer.from(name));

/** Reads the body of a batch request. `sharedKey` is the key that the request is addressed to, if it is. */
export function readBatch(body: Buffer, keys: KeyScheme, sharedKey: PartitionKey | undefined): Entry[] {
  if (body[0] === HYBRID_ROW) throw unsupported("batches in the binary HybridRow format");
  const json = new JsonReader(body);
  if (json.peek() !== ARRAY) throw badRequest("A batch must be a JSON array of operations.");
  const documents = DocumentReader.of(keys);
  const entries: Entry[] = [];
  for (let more = json.open(ARRAY); more; more = json.next(ARRAY)) {
    if (entries.length === LIMITS.batchOperations) {
      throw badRequest(`A batch holds at most ${LIMITS.batchOperations} operations.`);
    }
    const draft = readDraft(json, documents);
    const id = draft.id ?? draft.document?.id;
    entries.push({
      operation: check(draft, keys, sharedKey),
      id: typeof id === "string" ? id : "",
      minimal: draft.minimal,
    });
  }
  json.end();
  if (entries.length === 0) throw badRequest("A batch needs at least one operation.");
  return entries;
}

function readDraft(json: JsonReader, documents: DocumentReader): BatchDraft {
  if (json.peek() !== OBJECT) throw badRequest("Each operation of a batch must be a JSON object.");
  const found: unknown[] = new Array(FIELDS.length);
  let document: IncomingDocument | undefined;
  let start = 0;
  let end = 0;
  for (let more = json.open(OBJECT); more; more = json.next(OBJECT)) {
    const field = json.name(FIELDS);
    if (field === 0) {
      // The type may come later, so a patch's text is noted too.
      start = json.at;
      if (found[1] === "Patch") json.skip();
      else document = documents.read(json);
      end = json.at;
    } else if (field > 0) found[field] = json.value();
    else json.skip();
  }
  const [, type, partitionKey, id, ifMatch, ifNoneMatch, minimal] = found;
  const body = type === "Patch" && end > 0 ? json.bytes.subarray(start, end) : undefined;
  return { type: checkType(type), id, document, body, ifMatch, ifNoneMatch, partitionKey, minimal: minimal === true };
}

function checkType(type: unknown): OperationType {
  const known = OPERATION_TYPES.find((candidate) => candidate === type);
  if (known) return known;
  throw badRequest(`operationType must be one of ${OPERATION_TYPES.join(", ")}, but is ${JSON.stringify(type)}.`);
}

function check(draft: BatchDraft, keys: KeyScheme, sharedKey: PartitionKey | undefined): Operation | ServiceError {
  try {
    const key = sharedKey && draft.partitionKey === undefined ? sharedKey : keys.parse(draft.partitionKey);
    if (sharedKey && (key.epk !== sharedKey.epk || keys.namePrefix(key) !== keys.namePrefix(sharedKey))) {
      throw badRequest("The operation's partition key differs from the batch's.", SUBSTATUS.keyMismatch);
    }
    return checkOperation(draft, key, keys);
  } catch (error) {
    if (error instanceof ServiceError) return error;
    throw error;
  }
}
