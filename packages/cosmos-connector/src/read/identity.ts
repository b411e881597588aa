import type { KeyValue } from "@ursid/partition-key";

export const ITEM_IDENTITY = "_itemIdentity";
export const KEY_IDENTITY = "_partitionKeyIdentity";

/** A key value, or the first levels of one, and perhaps one id within it. */
export interface Lookup {
  readonly id?: string;
  readonly key: readonly KeyValue[];
}

/** The text of `_partitionKeyIdentity`: `pk(["a",1])`. An absent level is `{}`. */
export const keyIdentity = (key: readonly KeyValue[]): string =>
  `pk(${JSON.stringify(key.map((value) => (value === undefined ? {} : value)))})`;

/** The text of `_itemIdentity`: `id(ID).pk(["a",1])`. */
export const itemIdentity = (id: string, key: readonly KeyValue[]): string => `id(${id}).${keyIdentity(key)}`;

export function parseKeyIdentity(text: string): Lookup | undefined {
  const json = /^pk\((.*)\)$/s.exec(text)?.[1];
  try {
    const levels: unknown[] = [JSON.parse(json ?? "")].flat();
    const key = levels.map((value) => (JSON.stringify(value) === "{}" ? undefined : value));
    return key.length > 0 && key.every(isKeyValue) ? { key } : undefined;
  } catch {
    return undefined;
  }
}

export function parseItemIdentity(text: string): Lookup | undefined {
  if (!text.startsWith("id(")) return undefined;
  // Both the id and the key may hold the separator.
  for (let at = text.indexOf(").pk("); at >= 0; at = text.indexOf(").pk(", at + 1)) {
    const found = parseKeyIdentity(text.slice(at + 2));
    if (found) return { id: text.slice(3, at), key: found.key };
  }
  return undefined;
}

export function isKeyValue(value: unknown): value is KeyValue {
  return value == null || typeof value === "string" || typeof value === "boolean" || Number.isFinite(value);
}
