import { elementsOf, membersOf, objectOf } from "../../documents/json-members.js";
import { keyPathOf, type Path, SYSTEM_PROPERTIES, toPointer } from "../../documents/paths.js";
import { FIRST_KEY, ID, type TaskConfig } from "../protocol.js";
import { checkDocument, checkId, checkSize, type RowProblem } from "../rows/check-row.js";
import type { ItemResult, Operation } from "../rows/operation.js";
import { type Change, changeReader } from "./changes.js";
import { type Conclusion, type Strategy, succeeded } from "./strategy.js";

/** `ItemBulkUpdate`: reads the document, sets the row's properties on it, and stores it unless it has changed since. */
export function bulkUpdate(config: TaskConfig): Strategy {
  const changesOf = changeReader(config);
  const keys = config.container.key.paths.map(keyPathOf);

  function merge(operation: Operation, { document, eTag }: ItemResult): Conclusion {
    const changes = changesOf(operation);
    if (!Array.isArray(changes)) return changes;
    const members = membersOf(document ?? `{"id":${operation.text(ID)}}`);
    const etag = members.get("_etag") ?? JSON.stringify(eTag);
    for (const name of SYSTEM_PROPERTIES) members.delete(name);
    const key = keys.map((path, level) => ({ step: { path }, value: operation.text(FIRST_KEY + level) ?? undefined }));
    const problem =
      document === undefined
        ? (checkId(operation, true) ?? apply(members, [...key, ...changes]))
        : apply(members, changes);
    if (problem) return problem;
    operation.body = Buffer.from(objectOf(members));
    operation.verb = document === undefined ? "Create" : "Replace";
    operation.etag = document === undefined ? undefined : etag;
    return checkSize(operation.body.length, "its updated document") ?? "next";
  }

  return {
    prepare(operation) {
      operation.verb = "Read";
      if (config.pass === "write") return checkId(operation, false);
      const changes = checkDocument(operation) ?? changesOf(operation);
      return Array.isArray(changes) ? undefined : changes;
    },
    conclude(operation, result) {
      const { verb } = operation;
      const { statusCode } = result;
      if (verb === "Read") {
        // A conflict with a document that is not there is a conflict of unique keys.
        if (statusCode === 404 && operation.refusal) return "refused";
        operation.refusal = undefined;
        return result.document !== undefined || statusCode === 404 ? merge(operation, result) : "refused";
      }
      if (succeeded(result)) return "written";
      if (statusCode !== 404 && statusCode !== (verb === "Create" ? 409 : 412)) return "refused";
      if (statusCode === 409) operation.refusal = result;
      operation.verb = "Read";
      operation.body = undefined;
      return "retry";
    },
  };
}

function apply(
  members: Map<string, string>,
  changes: readonly { step: { path: Path }; value: Change["value"] }[],
): RowProblem | undefined {
  for (const { step, value } of changes) {
    if (value === undefined) continue;
    const [name, ...inner] = step.path as [string, ...string[]];
    const changed = withValue(members.get(name), inner, value);
    if (changed === undefined) {
      return {
        code: "INVALID_PATCH",
        reason: `the path ${toPointer(step.path)} leads through a plain value of its stored document, or past the end of an array`,
      };
    }
    members.set(name, changed);
  }
  return undefined;
}

/** The JSON with a value set inside it, making the objects on the way. Undefined where something else is in the way. */
function withValue(json: string | undefined, [name, ...inner]: Path, value: string): string | undefined {
  if (name === undefined) return value;
  if (json?.startsWith("[")) {
    const elements = elementsOf(json);
    const changed =
      /^\d+$/.test(name) && Number(name) <= elements.length
        ? withValue(elements[Number(name)], inner, value)
        : undefined;
    return changed && `[${elements.toSpliced(Number(name), 1, changed).join(",")}]`;
  }
  if (json !== undefined && json !== "null" && !json.startsWith("{")) return undefined;
  const members = membersOf(json ?? "{}");
  const changed = withValue(members.get(name), inner, value);
  return changed && objectOf(members.set(name, changed));
}
