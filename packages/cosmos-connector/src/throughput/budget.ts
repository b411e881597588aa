/** A group's budget in shared memory. It goes to the workers in each task's config. */
export type ThroughputTicket = SharedArrayBuffer;

const PAID_UNTIL = 0;
const RATE = 1;
const SPENT = 2;
const RUNNING = 3;
const SLOTS = 4;

/** Request units are stored in millionths, since atomics take only integers. */
const MICRO = 1e6;
const NS_PER_SECOND = 1e9;

/** Unused time is kept this long, so that a late timer or a pause for garbage collection loses nothing. */
const SLACK_NS = 500_000_000n;

const later = (one: bigint, other: bigint) => (one - other > 0n ? one : other);

/**
 * Request units per second, shared by threads without a lock. The state is one instant: the time up to which the
 * budget has been spent. A charge moves it forward, and a request may go whenever it is not in the future. So debt
 * is never forgotten, and a request that costs more than a second's worth still runs.
 */
export class Budget {
  readonly ticket: ThroughputTicket;
  readonly #slots: BigInt64Array;

  static create(): Budget {
    return new Budget(new SharedArrayBuffer(SLOTS * BigInt64Array.BYTES_PER_ELEMENT));
  }

  constructor(ticket: ThroughputTicket) {
    this.ticket = ticket;
    this.#slots = new BigInt64Array(ticket);
  }

  get rate(): number {
    return Number(Atomics.load(this.#slots, RATE)) / MICRO;
  }

  /** The request units spent or reserved so far. */
  get spent(): number {
    return Number(Atomics.load(this.#slots, SPENT)) / MICRO;
  }

  get isInDebt(): boolean {
    return Atomics.load(this.#slots, PAID_UNTIL) > process.hrtime.bigint();
  }

  /** Debt is owed in request units, so its length in time changes with the rate. */
  setRate(rate: number): void {
    const next = BigInt(Math.max(1, Math.round(rate * MICRO)));
    const previous = Atomics.exchange(this.#slots, RATE, next);
    this.#move((paidUntil, now) => {
      if (previous === 0n) return now;
      return paidUntil > now ? now + ((paidUntil - now) * previous) / next : paidUntil;
    });
  }

  /** No time is saved up from now until the next request, so that a job does not begin with a burst. */
  rest(): void {
    Atomics.store(this.#slots, RUNNING, 0n);
  }

  /** Spends `ru` and returns 0, or else returns the milliseconds until the debt is paid. */
  trySpend(ru: number): number {
    if (Atomics.exchange(this.#slots, RUNNING, 1n) === 0n) this.#move(later);
    let debt = 0n;
    this.#move((paidUntil, now) => {
      debt = paidUntil - now;
      return debt > 0n ? paidUntil : paidUntil + this.#durationOf(ru);
    });
    if (debt > 0n) return Number(debt) / 1e6;
    this.#count(ru);
    return 0;
  }

  /** Spends `ru` whatever the debt. A negative amount is a refund. */
  spend(ru: number): void {
    this.#move((paidUntil) => paidUntil + this.#durationOf(ru));
    this.#count(ru);
  }

  #move(step: (paidUntil: bigint, now: bigint) => bigint): void {
    for (;;) {
      const stored = Atomics.load(this.#slots, PAID_UNTIL);
      const now = process.hrtime.bigint();
      const next = step(later(stored, now - SLACK_NS), now);
      if (Atomics.compareExchange(this.#slots, PAID_UNTIL, stored, next) === stored) return;
    }
  }

  #durationOf(ru: number): bigint {
    return BigInt(Math.round((ru / this.rate) * NS_PER_SECOND));
  }

  #count(ru: number): void {
    Atomics.add(this.#slots, SPENT, BigInt(Math.round(ru * MICRO)));
  }
}
