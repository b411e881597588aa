import { isUtf8 } from "node:buffer";
import { badRequest } from "../protocol/service-error.js";

export type JsonObject = Record<string, unknown>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function isIntegerIn(value: unknown, min: number, max = Number.MAX_SAFE_INTEGER): boolean {
  return Number.isInteger(value) && (value as number) >= min && (value as number) <= max;
}

/** Follows property names and array indexes. Only own properties count, so `constructor` is a name like any other. */
export function valueAt(root: unknown, path: readonly (string | number)[]): unknown {
  let value = root;
  for (const step of path) {
    const fits = typeof step === "number" ? Array.isArray(value) : isObject(value);
    if (!fits || !Object.hasOwn(value as object, step)) return undefined;
    value = (value as JsonObject)[step];
  }
  return value;
}

export function checkUtf8(body: Buffer): void {
  if (!isUtf8(body)) throw badRequest("The request body is not valid UTF-8.");
}

/** Parses JSON from a client. `what` begins the message of the 400. */
export function parseJson(text: string, what: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw badRequest(`${what} is not valid JSON.`);
  }
}
