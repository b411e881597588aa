import type { KeyDefinition, KeyValue } from "@ursid/partition-key";
import { keyPathOf, type Path } from "../documents/paths.js";
import { isKeyValue, itemIdentity } from "./identity.js";
import { pathFinder } from "./pages/json-bytes.js";

/** The property names along each of a key's paths. */
export const keyLevels = ({ paths }: KeyDefinition): Path[] => paths.map(keyPathOf);

/** Makes a function that gives a document's `_itemIdentity`: text that is equal just when id and key are. */
export function identityFinder(key: KeyDefinition): (bytes: Buffer, at: number) => string {
  const finders = [["id"], ...keyLevels(key)].map(pathFinder);
  return (bytes, at) => {
    const [id, ...values] = finders.map((find): KeyValue => {
      const value = JSON.parse(find(bytes, at)?.toString() ?? "{}");
      return isKeyValue(value) ? value : undefined;
    });
    return itemIdentity(String(id), values);
  };
}
