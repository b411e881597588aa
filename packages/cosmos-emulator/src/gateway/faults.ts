import type { Failure } from "../protocol/service-error.js";
import type { Action } from "../routes/action.js";
import type { Fault, FaultHandle } from "./fault-types.js";

interface Scheduled {
  readonly fault: Fault;
  seen: number;
  hits: number;
}

export interface Hit {
  readonly fault: Fault;
  /** For an `items` fault, the failure of each entry that it picked. */
  readonly injected?: readonly (Failure | undefined)[];
}

/** The injected faults, in order. */
export class Faults {
  readonly #scheduled = new Set<Scheduled>();

  add(fault: Fault): FaultHandle {
    const entry: Scheduled = { fault: { ...fault }, seen: 0, hits: 0 };
    if (fault.times !== 0) this.#scheduled.add(entry);
    return {
      get hits() {
        return entry.hits;
      },
      remove: () => {
        this.#scheduled.delete(entry);
      },
    };
  }

  /** The first fault that is due. The request counts towards the `skip` of every fault that it matches. */
  take(on: Fault["on"], action: Action): Hit | undefined {
    let winner: Hit | undefined;
    for (const entry of this.#scheduled) {
      const { on: target = "documents", skip = 0, times = 1 } = entry.fault;
      if (target !== on || (winner && entry.seen >= skip)) continue;
      const hit = match(entry.fault, action);
      if (!hit || entry.seen++ < skip) continue;
      winner = hit;
      if (++entry.hits >= times) this.#scheduled.delete(entry);
    }
    return winner;
  }
}

function match(fault: Fault, { target, entries, isBulk }: Action): Hit | undefined {
  if (fault.kind === "split") return target?.container.ranges.canSplit(target.range) ? { fault } : undefined;
  if (fault.kind !== "items") return { fault };
  if (!isBulk) return undefined;
  const { status, substatus, retryAfterMs, where } = fault;
  const injected = entries!.map(({ id }, index) =>
    where({ index, id }) ? { status, substatus, retryAfterMs } : undefined,
  );
  return injected.some(Boolean) ? { fault, injected } : undefined;
}
