/**
 * Request units that refill steadily, up to one second's worth. Work is admitted while any are left and may overdraw,
 * so an operation that costs more than a second's worth still runs.
 */
export class Budget {
  #rate = Infinity;
  #balance = Infinity;
  #refilledAt = 0;

  /** Adds what has accrued since the last call. The rate is in RU/s, and may be infinite. */
  refill(rate: number): this {
    const now = performance.now();
    this.#balance = rate === Infinity ? rate : Math.min(rate, this.#balance + (rate * (now - this.#refilledAt)) / 1000);
    this.#rate = rate;
    this.#refilledAt = now;
    return this;
  }

  get isSpent(): boolean {
    return this.#balance <= 0;
  }

  spend(charge: number): void {
    this.#balance -= charge;
  }

  /** The wait until the budget holds `charge`, or is full, if nobody else spends it. */
  retryAfterMs(charge: number): number {
    const wanted = Math.min(Math.max(charge, 1), this.#rate);
    return Math.ceil(((wanted - this.#balance) / this.#rate) * 1000);
  }
}
