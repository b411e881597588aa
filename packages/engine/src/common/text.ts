import { distance } from "fastest-levenshtein";

/** ` Did you mean "x"?` for the nearest candidate, or nothing when none is near. */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  let best: string | undefined;
  let bestDistance = Math.max(2, name.length / 2) + 1;
  for (const candidate of candidates) {
    const apart = distance(name.toLowerCase(), candidate.toLowerCase());
    if (apart < bestDistance) [best, bestDistance] = [candidate, apart];
  }
  return best === undefined ? "" : ` Did you mean ${JSON.stringify(best)}?`;
}

/** A quoted list for a message, cut after `limit` names. */
export function listNames(names: readonly string[], limit = 20): string {
  const shown = names.slice(0, limit).map((name) => JSON.stringify(name));
  return names.length > limit ? `${shown.join(", ")} and ${names.length - limit} more` : shown.join(", ");
}

/** The sentence that tells which columns there are. */
export function listColumns(names: readonly string[]): string {
  if (names.length > 0) return `The columns are ${listNames(names)}.`;
  return "There are no columns here. A source with no rows has none, unless it is given a schema.";
}

/** A wrong argument, for a message. An object is most often an attempt at Python's keyword arguments. */
export function showArgument(value: unknown): string {
  return typeof value === "object" && value !== null ? "an object. Give the arguments by position" : String(value);
}

const MIN_INDEXED = 200;
const indexes = new WeakMap<readonly object[], Map<string, object[]>>();

/** Those of the items that may have this name. Searching a wide frame for each of its columns would take time by the square. */
function candidates<T extends { readonly name: string }>(items: readonly T[], lower: string): readonly T[] {
  if (items.length < MIN_INDEXED || !(indexes.has(items) || Object.isFrozen(items))) return items;
  if (!indexes.has(items)) {
    const index = new Map<string, T[]>();
    for (const item of items) {
      const key = item.name.toLowerCase();
      if (!index.get(key)?.push(item)) index.set(key, [item]);
    }
    indexes.set(items, index);
  }
  return (indexes.get(items)!.get(lower) ?? []) as T[];
}

/** The items with exactly this name or, when there is none, those that have it in another case. */
export function matchName<T extends { readonly name: string }>(items: readonly T[], name: string): T[] {
  const lower = name.toLowerCase();
  const among = candidates(items, lower);
  const exact = among.filter((item) => item.name === name);
  return exact.length > 0 ? exact : among.filter((item) => item.name.toLowerCase() === lower);
}
