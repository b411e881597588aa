import type { Container } from "../model/container.js";
import { toKeyValue } from "../model/key-scheme.js";
import { applyEdit } from "../patch/apply-edit.js";
import type { Patch } from "../patch/read-patch.js";
import { badRequest } from "../protocol/service-error.js";
import type { StoredDocument } from "../storage/storage.js";
import { DocumentReader, type IncomingDocument } from "./read-document.js";
import { renderDocument } from "./render.js";

/** What a patch makes of a document; undefined if the document does not meet its condition. */
export function patchDocument(
  container: Container,
  current: StoredDocument,
  patch: Patch,
): IncomingDocument | undefined {
  const { keys, environment } = container;
  const { edits, condition } = patch;
  if (condition && !condition(JSON.parse(renderDocument(container, current)), environment.clock.milliseconds)) {
    return undefined;
  }
  const patched = DocumentReader.of(keys).readWhole(edits.reduce(applyEdit, current.body))!;
  if (patched.objection) throw badRequest(patched.objection);
  // A key path itself is refused when the patch is read, but a patch may replace the object that holds it.
  if (keys.paths.some((path) => path.length > 1)) {
    const key = keys.valuesOf(JSON.parse(current.body.toString()));
    if (!key.every((value, level) => Object.is(value, toKeyValue(patched.keyValues[level])))) {
      throw badRequest("A patch cannot change the partition key.");
    }
  }
  return patched;
}
