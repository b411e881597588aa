import { checkOperation, type Operation } from "../documents/operation.js";
import { DocumentReader } from "../documents/read-document.js";
import { Transaction } from "../documents/transaction.js";
import { EmulatorError } from "../emulator-error.js";
import type { Container } from "../model/container.js";
import type { KeyScheme } from "../model/key-scheme.js";
import { badRequest, ServiceError } from "../protocol/service-error.js";
import { checkFlag, checkOptionNames, invalidArgument } from "./settings.js";
import type { DocumentInput, WriteOptions } from "./types.js";

/** Returns the refusal that stopped it, if one did: throwing would make the disk, but not memory, undo the rest. */
export function writeDocuments(
  container: Container,
  type: "Upsert" | "Delete",
  documents: Iterable<DocumentInput>,
  options: WriteOptions,
): EmulatorError | undefined {
  checkOptionNames(type === "Upsert" ? "writeDocuments" : "deleteDocuments", options, ["atomic"]);
  const atomic = checkFlag("atomic", options.atomic);
  if (typeof documents !== "object" || !documents?.[Symbol.iterator])
    throw invalidArgument("documents", "a list", documents);
  const operations = Array.from(documents, (document, i) => toOperation(type, document, i, container.keys));
  if (atomic && operations.some(({ address }) => address.epk !== operations[0]!.address.epk)) {
    throw badRequest("The documents of an atomic write must have one partition key.");
  }
  let transaction: Transaction | undefined;
  for (const [i, operation] of operations.entries()) {
    transaction ??= new Transaction(container, container.ranges.holding(operation.address.epk));
    const { status, message } = transaction.run(operation);
    if (status >= 400) return refusal(i, message!);
    if (atomic && i < operations.length - 1) continue;
    transaction.commit();
    transaction.finish();
    transaction = undefined;
  }
  return undefined;
}

function toOperation(type: "Upsert" | "Delete", input: DocumentInput, index: number, keys: KeyScheme): Operation {
  try {
    const text = typeof input === "string" ? input : JSON.stringify(input ?? null);
    const document = DocumentReader.of(keys).readWhole(Buffer.from(text));
    if (!document) throw badRequest("It must be a JSON object.");
    const draft = { type, id: document.id, document, body: undefined, ifMatch: undefined, ifNoneMatch: undefined };
    return checkOperation(draft, keys.of(document.keyValues), keys);
  } catch (error) {
    // JSON.stringify throws a TypeError for a bigint or a cycle.
    throw error instanceof ServiceError || error instanceof TypeError ? refusal(index, error.message) : error;
  }
}

function refusal(index: number, reason: string): EmulatorError {
  return new EmulatorError("INVALID_ARGUMENT", `The document at index ${index} is refused. ${reason}`);
}
