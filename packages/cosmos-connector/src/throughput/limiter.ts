import { setTimeout as sleep } from "node:timers/promises";
import { Budget, type ThroughputTicket } from "./budget.js";

/** A refund or a larger share can end a wait early, so a long one is taken in steps. */
const LONGEST_WAIT_MS = 100;

/** Without it, waiters would wake in the same order each time, and the first would starve the rest. */
const JITTER_MS = 8;

/** A task's way into its group's budget: reserve an estimate before each request, and settle after it. */
export class Limiter {
  readonly #budget: Budget | undefined;

  /** With no ticket, nothing is limited. */
  constructor(ticket: ThroughputTicket | undefined) {
    this.#budget = ticket && new Budget(ticket);
  }

  /** The RU/s of all tasks together, or Infinity. It can change while a job runs. */
  get ratePerSecond(): number {
    return this.#budget?.rate ?? Number.POSITIVE_INFINITY;
  }

  /** Returns 0 when the estimate is reserved, and otherwise the milliseconds to wait before asking again. */
  tryReserve(estimatedRu: number): number {
    const debtMs = this.#budget?.trySpend(amount(estimatedRu)) ?? 0;
    return debtMs === 0 ? 0 : Math.ceil(Math.min(debtMs, LONGEST_WAIT_MS) + Math.random() * JITTER_MS);
  }

  /** Resolves once the estimate is reserved. Rejects with the signal's reason. */
  async acquire(estimatedRu: number, signal: AbortSignal): Promise<void> {
    for (;;) {
      signal.throwIfAborted();
      const waitMs = this.tryReserve(estimatedRu);
      if (waitMs === 0) return;
      await sleep(waitMs, undefined, { signal }).catch(() => undefined);
    }
  }

  /** Replaces a reservation with what the service charged. */
  settle(reservedRu: number, chargedRu: number): void {
    this.#budget?.spend(amount(chargedRu) - amount(reservedRu));
  }
}

// A reply with no charge header parses as NaN.
function amount(ru: number): number {
  return Number.isFinite(ru) && ru > 0 ? ru : 0;
}
