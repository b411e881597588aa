import type { Container } from "../model/container.js";
import type { Keyed } from "../query/sort-results.js";
import type { Shelf } from "../query/sorted-page.js";

const MAX_SHELVES = 64;
const byContainer = new WeakMap<Container, { commits: number; shelves: Map<string, readonly Keyed[]> }>();

/** The shelf of one query over one scope. Any write to the container empties them all. */
export function shelfFor(container: Container, name: string): Shelf {
  const { commits } = container;
  if (byContainer.get(container)?.commits !== commits) byContainer.set(container, { commits, shelves: new Map() });
  const { shelves } = byContainer.get(container)!;
  return {
    take() {
      const results = shelves.get(name);
      shelves.delete(name);
      return results;
    },
    keep(results) {
      shelves.set(name, results);
      if (shelves.size > MAX_SHELVES) shelves.delete(shelves.keys().next().value!);
    },
  };
}
