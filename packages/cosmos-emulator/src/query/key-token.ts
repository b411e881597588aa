import { createHash } from "node:crypto";
import { stringify } from "../json/exact.js";
import { isIntegerIn } from "../json/values.js";
import { badContinuation } from "./paging.js";

/** Where a sorted query goes on. A key, unlike an offset, is still right after writes and on both children of a split. */
export interface Resumption {
  /** How many results have been given. */
  readonly count: number;
  readonly lastKey: readonly unknown[];
}

// Clients refuse a reply whose headers pass 16 KB, so a longer token stays here and its hash goes out.
const MAX_TOKEN = 4096;
const MAX_LONG_TOKENS = 256;
const longTokens = new Map<string, string>();

export function writeKeyToken({ count, lastKey }: Resumption): string {
  const wrapped = lastKey.map((value) => (value === undefined ? [] : [value]));
  const token = Buffer.from(stringify([count, ...wrapped])).toString("base64url");
  if (token.length <= MAX_TOKEN) return token;
  const hash = `~${createHash("sha256").update(token).digest("base64url")}`;
  longTokens.delete(hash);
  longTokens.set(hash, token);
  if (longTokens.size > MAX_LONG_TOKENS) longTokens.delete(longTokens.keys().next().value!);
  return hash;
}

export function readKeyToken(token: string): Resumption {
  try {
    const [count, ...wrapped] = JSON.parse(Buffer.from(longTokens.get(token) ?? token, "base64url").toString());
    if (isIntegerIn(count, 1) && wrapped.every(Array.isArray))
      return { count, lastKey: wrapped.map((one: unknown[]) => one[0]) };
  } catch {
    // Refused below.
  }
  throw badContinuation();
}
