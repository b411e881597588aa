import { roundCharge } from "../protocol/charges.js";
import type { Reply } from "../protocol/reply.js";

/** Totals over document requests. */
export class Stats {
  requests = 0;
  #writes = 0;
  #throttled = 0;
  #charge = 0;

  /** Counts what a request did, whether or not the client hears of it. */
  countWork({ writes = 0, charge = 0 }: Reply): void {
    this.#writes += writes;
    this.#charge += charge;
  }

  /** Counts what a client is told. */
  countAnswer({ status, throttled = 0 }: Reply, operations: number): void {
    this.#throttled += status === 429 ? operations : throttled;
  }

  snapshot() {
    const requestCharge = roundCharge(this.#charge);
    return { requests: this.requests, writes: this.#writes, throttled: this.#throttled, requestCharge };
  }
}
