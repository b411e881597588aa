import { ARRAY, JsonReader, OBJECT } from "../json/reader.js";
import { SYSTEM_PROPERTIES } from "../model/definition.js";
import type { KeyScheme } from "../model/key-scheme.js";
import { LIMITS } from "../protocol/limits.js";
import { badRequest } from "../protocol/service-error.js";
import { type Condition, compileCondition } from "../sql/condition.js";

/** A JSON Pointer, and the names and indexes in it. */
export interface Pointer {
  readonly text: string;
  readonly steps: readonly string[];
}

export type Edit =
  | { readonly op: "add" | "set" | "replace" | "incr"; readonly path: Pointer; readonly value: Buffer }
  | { readonly op: "remove"; readonly path: Pointer }
  | { readonly op: "move"; readonly path: Pointer; readonly from: Pointer };

export interface Patch {
  readonly edits: readonly Edit[];
  readonly condition: Condition | undefined;
}

const OPS = ["add", "set", "replace", "remove", "incr", "move"] as const;
const PATCH_FIELDS = ["operations", "condition"].map((name) => Buffer.from(name));
const EDIT_FIELDS = ["value", "op", "path", "from"].map((name) => Buffer.from(name));
const SHAPE = 'A patch must look like {"operations":[{"op":"set","path":"/name","value":1}]}.';

/** Reads `{ operations, condition }`, or the bare list of operations that the JavaScript SDK may send. */
export function readPatch(body: Buffer | undefined, keys: KeyScheme): Patch {
  if (!body) throw badRequest(SHAPE);
  const json = new JsonReader(body);
  let edits: Edit[] = [];
  let condition: unknown;
  if (json.peek() === OBJECT) {
    for (let more = json.open(OBJECT); more; more = json.next(OBJECT)) {
      const field = json.name(PATCH_FIELDS);
      if (field === 0) edits = readEdits(json, keys);
      else if (field === 1) condition = json.value() ?? undefined;
      else json.skip();
    }
  } else {
    edits = readEdits(json, keys);
  }
  json.end();
  if (edits.length === 0) throw badRequest(`A patch needs at least one operation. ${SHAPE}`);
  if (condition !== undefined && typeof condition !== "string")
    throw badRequest("A patch's condition must be a string.");
  return { edits, condition: condition ? compileCondition(condition) : undefined };
}

function readEdits(json: JsonReader, keys: KeyScheme): Edit[] {
  if (json.peek() !== ARRAY) throw badRequest(SHAPE);
  const edits: Edit[] = [];
  for (let more = json.open(ARRAY); more; more = json.next(ARRAY)) {
    if (edits.length === LIMITS.patchOperations) {
      throw badRequest(`A patch holds at most ${LIMITS.patchOperations} operations.`);
    }
    edits.push(readEdit(json, keys));
  }
  return edits;
}

function readEdit(json: JsonReader, keys: KeyScheme): Edit {
  if (json.peek() !== OBJECT) throw badRequest(SHAPE);
  const found: unknown[] = new Array(EDIT_FIELDS.length);
  let value: Buffer | undefined;
  for (let more = json.open(OBJECT); more; more = json.next(OBJECT)) {
    const field = json.name(EDIT_FIELDS);
    if (field === 0) value = json.raw();
    else if (field > 0) found[field] = json.value();
    else json.skip();
  }
  const op = OPS.find((candidate) => candidate === found[1]);
  if (!op) throw badRequest(`A patch's op must be one of ${OPS.join(", ")}, but is ${JSON.stringify(found[1])}.`);
  const path = readPointer(found[2], keys);
  if (op === "remove") return { op, path };
  if (op === "move") return { op, path, from: readPointer(found[3], keys) };
  if (!value) throw badRequest(`The ${op} of ${path.text} needs a value.`);
  return { op, path, value };
}

function readPointer(text: unknown, keys: KeyScheme): Pointer {
  if (typeof text !== "string" || text[0] !== "/" || /~(?![01])/.test(text) || !text.isWellFormed()) {
    throw badRequest(`A patch's path must look like /a/b, with ~0 for ~ and ~1 for /, but is ${JSON.stringify(text)}.`);
  }
  let steps = text.slice(1).split("/");
  if (text.includes("~")) steps = steps.map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"));
  const isKey = keys.paths.some((path) => path.length === steps.length && path.every((name, i) => name === steps[i]));
  if (isKey || steps[0] === "id" || SYSTEM_PROPERTIES.includes(steps[0]!)) {
    throw badRequest(`${text} cannot be patched: it is the id, the partition key or a system property.`);
  }
  return { text, steps };
}
