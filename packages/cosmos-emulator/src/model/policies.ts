import { parseKeyPath } from "@ursid/partition-key";
import { isIntegerIn, isObject, type JsonObject, valueAt } from "../json/values.js";
import { LIMITS } from "../protocol/limits.js";
import { badRequest } from "../protocol/service-error.js";

export interface UniqueKeyPolicy {
  readonly uniqueKeys: readonly { readonly paths: readonly string[] }[];
}

/** Stored and returned, so that code which sets them can be tested. They have no effect. */
export interface InertSettings {
  readonly analyticalStorageTtl?: number | undefined;
  readonly vectorEmbeddingPolicy?: JsonObject | undefined;
}

export const TTL_RULE = `-1 (never) or a whole number of seconds from 1 to ${LIMITS.ttlSeconds}`;

export function isTtl(value: unknown): value is number {
  return value === -1 || isIntegerIn(value, 1, LIMITS.ttlSeconds);
}

export function parseDefaultTtl(value: unknown): number | undefined {
  if (value === undefined || value === null) return undefined;
  if (!isTtl(value)) throw badRequest(`The defaultTtl must be ${TTL_RULE}, but is ${JSON.stringify(value)}.`);
  return value;
}

export function parseInertSettings(analyticalStorageTtl: unknown, vectorEmbeddingPolicy: unknown): InertSettings {
  if (analyticalStorageTtl !== undefined && analyticalStorageTtl !== 0 && !isTtl(analyticalStorageTtl)) {
    throw badRequest(`The analyticalStorageTtl must be 0 (off), ${TTL_RULE}.`);
  }
  if (vectorEmbeddingPolicy !== undefined && !isObject(vectorEmbeddingPolicy)) {
    throw badRequest("The vectorEmbeddingPolicy must be an object.");
  }
  return { analyticalStorageTtl, vectorEmbeddingPolicy };
}

export function parseUniqueKeyPolicy(policy: unknown): UniqueKeyPolicy {
  const keys = valueAt(policy, ["uniqueKeys"]);
  if (!Array.isArray(keys) || keys.length > LIMITS.uniqueKeys) {
    throw badRequest(`The uniqueKeyPolicy must have a list of at most ${LIMITS.uniqueKeys} uniqueKeys.`);
  }
  return { uniqueKeys: keys.map((key) => ({ paths: parsePaths(valueAt(key, ["paths"])) })) };
}

function parsePaths(paths: unknown): string[] {
  if (!Array.isArray(paths) || paths.length === 0 || paths.length > LIMITS.uniqueKeyPaths) {
    throw badRequest(`A unique key must be a list of 1 to ${LIMITS.uniqueKeyPaths} paths.`);
  }
  for (const path of paths) {
    const names = typeof path === "string" ? parseKeyPath(path) : undefined;
    if (!names || names.some((name) => ["", "*", "?", "[]"].includes(name))) {
      throw badRequest(`A unique key path must look like /email or /address/zip, but is ${JSON.stringify(path)}.`);
    }
  }
  return paths;
}
