import { createHash } from "node:crypto";
import type { Injected } from "../documents/run-batch.js";
import type { Container } from "../model/container.js";
import type { Action } from "../routes/action.js";
import type { Fault, FaultHandle } from "./fault-types.js";

interface Scheduled {
  readonly fault: Fault;
  readonly times: number;
  /** Draws whether a request or an item is hit. */
  readonly strikes: () => boolean;
  seen: number;
  hits: number;
}

export interface Hit {
  readonly fault: Fault;
  /** For an `items` fault, the failure of each entry that it picked. */
  readonly injected?: Injected;
}

/** The injected faults, in order. */
export class Faults {
  readonly #scheduled = new Set<Scheduled>();

  add(fault: Fault): FaultHandle {
    const { rate, times = rate === undefined ? 1 : Infinity } = fault;
    const entry: Scheduled = { fault: { ...fault }, times, strikes: dice(fault), seen: 0, hits: 0 };
    if (times !== 0) this.#scheduled.add(entry);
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
  take(on: Fault["on"], container: Container | undefined, action: Action): Hit | undefined {
    let winner: Hit | undefined;
    for (const entry of this.#scheduled) {
      const { on: target = "documents", skip = 0, container: name, range } = entry.fault;
      if (target !== on || (winner && entry.seen >= skip)) continue;
      if (name !== undefined && name !== container?.record.definition.id) continue;
      if (range !== undefined && range !== action.target?.range.id) continue;
      const hit = match(entry.fault, action, entry.seen < skip ? () => true : entry.strikes);
      if (!hit || entry.seen++ < skip) continue;
      winner = hit;
      if (++entry.hits >= entry.times) this.#scheduled.delete(entry);
    }
    return winner;
  }
}

function match(fault: Fault, { target, entries, isBulk }: Action, strikes: () => boolean): Hit | undefined {
  if (fault.kind === "split" && !target?.container.ranges.canSplit(target.range)) return undefined;
  if (fault.kind !== "items") return strikes() ? { fault } : undefined;
  const { status, substatus, retryAfterMs, afterApply, where = () => true } = fault;
  // An atomic batch with a failed entry has been rolled back, always.
  if (!entries || (afterApply && !isBulk)) return undefined;
  const failure = { status, substatus, retryAfterMs, afterApply };
  const injected = entries.map(({ id }, index) => (where({ index, id }) && strikes() ? failure : undefined));
  return injected.some(Boolean) ? { fault, injected } : undefined;
}

/** A xorshift generator. What the fault does is mixed into its seed, so that faults with one seed strike apart. */
function dice(fault: Fault): () => boolean {
  const { rate, seed = 0 } = fault;
  if (rate === undefined) return () => true;
  const nature = JSON.stringify(fault, ["kind", "status", "afterApply"]);
  let state = createHash("sha256").update(`${seed}${nature}`).digest().readInt32LE() || 1;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32 < rate;
  };
}
