import { badRequest } from "../protocol/service-error.js";
import { ARRAY, JsonReader, OBJECT } from "./reader.js";
import type { JsonObject } from "./values.js";

/** A stored number that a double would print differently, such as 9007199254740993 or 1.0. */
export class ExactNumber {
  constructor(readonly text: string) {}
}

// Too many digits, a final zero, an exponent, -0, or so small that it prints with an exponent. A false hit only costs time.
const MAY_NOT_SURVIVE = /[:,[]\s*(?:-0|-?(?:\d[\d.]{15}|\d+\.\d*0(?!\d)|\d[\d.]*[eE]|0\.0{6}))/;

/** Like `JSON.parse`, but `stringify` gives every number back as it was written. */
export function parseExact(text: string): unknown {
  return MAY_NOT_SURVIVE.test(text) ? readValue(new JsonReader(Buffer.from(text))) : JSON.parse(text);
}

/** The value to compute with. */
export function plain(value: unknown): unknown {
  return value instanceof ExactNumber ? Number(value.text) : value;
}

/** An object in which `__proto__` is a name like any other. */
export function emptyObject(): JsonObject {
  return Object.create(null);
}

export function stringify(value: unknown): string {
  if (typeof value === "number" && !Number.isFinite(value)) {
    throw badRequest(`The query computes ${value}, which JSON cannot hold.`);
  }
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  if (value instanceof ExactNumber) return value.text;
  if (Array.isArray(value)) return `[${value.map(stringify).join(",")}]`;
  let members = "";
  for (const name of Object.keys(value)) {
    members += `${members && ","}${JSON.stringify(name)}:${stringify((value as JsonObject)[name])}`;
  }
  return `{${members}}`;
}

function readValue(json: JsonReader): unknown {
  const kind = json.peek();
  if (kind === ARRAY) {
    const items: unknown[] = [];
    for (let more = json.open(kind); more; more = json.next(kind)) items.push(readValue(json));
    return items;
  }
  if (kind === OBJECT) {
    const object = emptyObject();
    for (let more = json.open(kind); more; more = json.next(kind)) object[json.nameText()] = readValue(json);
    return object;
  }
  const start = json.at;
  const value = json.value();
  if (typeof value !== "number") return value;
  const text = json.bytes.toString("latin1", start, json.at);
  return text === String(value) ? value : new ExactNumber(text);
}
