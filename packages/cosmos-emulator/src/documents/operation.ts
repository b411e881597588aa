import { ownTtl } from "../indexes/expiry.js";
import { exceedsBytes, type KeyScheme, type PartitionKey, toKeyValue } from "../model/key-scheme.js";
import { isTtl, TTL_RULE } from "../model/policies.js";
import { type Patch, readPatch } from "../patch/read-patch.js";
import { LIMITS } from "../protocol/limits.js";
import { badRequest, ServiceError, SUBSTATUS } from "../protocol/service-error.js";
import type { Address } from "../storage/storage.js";
import type { IncomingDocument } from "./read-document.js";

export const OPERATION_TYPES = ["Upsert", "Create", "Replace", "Delete", "Read", "Patch"] as const;
export type OperationType = (typeof OPERATION_TYPES)[number];

/** An operation as a client sent it, alone or in a batch. */
export interface Draft {
  readonly type: OperationType;
  readonly id: unknown;
  readonly document: IncomingDocument | undefined;
  /** The text of a patch. */
  readonly body: Buffer | undefined;
  readonly ifMatch: unknown;
  readonly ifNoneMatch: unknown;
}

/** An operation that breaks no rule by itself. */
export interface Operation {
  readonly type: OperationType;
  readonly address: Address;
  /** Present for the types that send one. */
  readonly document: IncomingDocument | undefined;
  readonly patch: Patch | undefined;
  readonly ifMatch: string | undefined;
  readonly ifNoneMatch: string | undefined;
}

export function checkOperation(draft: Draft, key: PartitionKey, keys: KeyScheme): Operation {
  const { type } = draft;
  const document = sendsDocument(type) ? checkDocument(draft, key) : undefined;
  return {
    type,
    address: keys.address(key, checkId(document ? document.id : draft.id)),
    document,
    patch: type === "Patch" ? readPatch(draft.body, keys) : undefined,
    ifMatch: checkCondition(draft.ifMatch),
    ifNoneMatch: checkCondition(draft.ifNoneMatch),
  };
}

export function sendsDocument(type: OperationType): boolean {
  return type === "Upsert" || type === "Create" || type === "Replace";
}

/** The rules that hold for the result of a patch too. */
export function checkStorable(body: Buffer, hasTtl: boolean): void {
  if (body.length > LIMITS.requestBytes) {
    throw new ServiceError(413, `The document has ${body.length} bytes, over the limit of ${LIMITS.requestBytes}.`);
  }
  const ttl = hasTtl ? ownTtl(body) : undefined;
  if (ttl !== undefined && !isTtl(ttl)) throw badRequest(`A document's ttl must be ${TTL_RULE}.`);
}

function checkDocument({ document, id }: Draft, key: PartitionKey): IncomingDocument {
  if (!document) throw badRequest("The document must be a JSON object.");
  if (document.objection) throw badRequest(document.objection);
  if (id !== undefined && id !== null && id !== document.id) {
    throw badRequest("The document's id differs from the id that the operation names.");
  }
  if (!key.values.every((value, level) => Object.is(value, toKeyValue(document.keyValues[level])))) {
    throw badRequest("The partition key of the request differs from the one in the document.", SUBSTATUS.keyMismatch);
  }
  return document;
}

// Like the service, this takes ids with / \ ? or #, though no URL can then reach their documents.
function checkId(id: unknown): string {
  if (typeof id !== "string" || id === "") throw badRequest("The id must be a string that is not empty.");
  if (exceedsBytes(id, LIMITS.idBytes)) throw badRequest(`The id is over the limit of ${LIMITS.idBytes} bytes.`);
  if (!id.isWellFormed()) throw badRequest("The id holds half of a surrogate pair.");
  return id;
}

function checkCondition(etag: unknown): string | undefined {
  if (etag === undefined || etag === null || etag === "") return undefined;
  if (typeof etag !== "string") throw badRequest("ifMatch and ifNoneMatch must be strings.");
  return etag;
}
