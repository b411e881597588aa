import type { Budget } from "./budget.js";

/** An idle process keeps this much, so that it can start again at once. */
const LEAST_LOAD = 0.1;
const MEMORY_SECONDS = 3;

/** How much of its allocation a process has lately been using, from 0.1 to 1. */
export class LoadMeter {
  readonly #budget: Budget;
  #load = 1;
  #spent: number;
  #sampledAt = performance.now();

  constructor(budget: Budget) {
    this.#budget = budget;
    this.#spent = budget.spent;
  }

  sample(): number {
    const { spent, rate, isInDebt } = this.#budget;
    const now = performance.now();
    const seconds = (now - this.#sampledAt) / 1000;
    // A process that is paying off one large request spends nothing, and is as busy as any.
    const usage = isInDebt ? 1 : Math.min(1, Math.max(0, spent - this.#spent) / (rate * seconds));
    this.#load = usage + (this.#load - usage) * Math.exp(-seconds / MEMORY_SECONDS);
    this.#spent = spent;
    this.#sampledAt = now;
    return Math.max(LEAST_LOAD, this.#load);
  }
}
