import type { FlowSettings } from "../../options/write-settings.js";
import type { Operation } from "../rows/operation.js";
import type { Pace } from "./pace.js";

/** The operations waiting for one physical partition. It calls `onReady` when they fill a request or grow old. */
export class RangeBuffer {
  readonly rangeId: string;
  readonly pace: Pace;
  /** This task's requests to the range. */
  inFlight = 0;
  readonly #flow: FlowSettings;
  readonly #onReady: (buffer: RangeBuffer) => void;
  #queue: Operation[] = [];
  #bytes = 0;
  #overdue = false;
  #ageTimer: NodeJS.Timeout | undefined;
  #waitTimer: NodeJS.Timeout | undefined;

  constructor(rangeId: string, pace: Pace, flow: FlowSettings, onReady: (buffer: RangeBuffer) => void) {
    this.rangeId = rangeId;
    this.pace = pace;
    this.#flow = flow;
    this.#onReady = onReady;
  }

  get length(): number {
    return this.#queue.length;
  }

  /** Whether a request of the largest size is waiting. */
  get isFull(): boolean {
    return this.#queue.length >= this.#flow.batchRows.max || this.#bytes >= this.#flow.batchBytes;
  }

  add(operation: Operation): void {
    const wasFull = this.isFull;
    this.#queue.push(operation);
    this.#bytes += operation.size;
    if (!this.isFull) this.#ageTimer ??= setTimeout(() => this.hurry(), this.#flow.flushIntervalMs);
    else if (!wasFull) this.#onReady(this);
  }

  /** Puts rows that have already waited at the front, to go at once. */
  putBack(operations: readonly Operation[]): void {
    this.#queue = operations.concat(this.#queue);
    for (const operation of operations) this.#bytes += operation.size;
    this.hurry();
  }

  /** Lets the waiting rows go without filling a request. */
  hurry(): void {
    if (this.#queue.length === 0) return;
    this.#overdue = true;
    this.#onReady(this);
  }

  /** How many operations may go now, in a request of at most `limit`. If that is a matter of time, it calls back. */
  due(limit: number): number {
    const first = this.#queue[0];
    if (!first || this.#waitTimer || !(this.#overdue || this.isFull || this.#queue.length >= limit)) return 0;
    // Each task may have one request out, since no other task's reply would wake it.
    if (this.inFlight > 0 && !this.pace.hasRoom(first.rowCount)) return 0;
    const delay = this.pace.delay();
    if (delay > 0) {
      this.#waitTimer = setTimeout(() => {
        this.#waitTimer = undefined;
        this.#onReady(this);
      }, Math.ceil(delay));
      return 0;
    }
    const most = Math.min(this.#queue.length, limit, first.maxCompany);
    let count = 1;
    for (let bytes = 1 + first.size; count < most; count++) {
      bytes += this.#queue[count]!.size;
      if (bytes > this.#flow.batchBytes) break;
    }
    return count;
  }

  take(count: number): Operation[] {
    const taken = this.#queue.splice(0, count);
    for (const operation of taken) this.#bytes -= operation.size;
    if (this.#queue.length === 0) {
      clearTimeout(this.#ageTimer);
      this.#ageTimer = undefined;
      this.#overdue = false;
    } else if (!this.#overdue) {
      this.#ageTimer ??= setTimeout(() => this.hurry(), this.#flow.flushIntervalMs);
    }
    return taken;
  }

  /** Gives up the waiting rows and stops the timers. */
  empty(): Operation[] {
    clearTimeout(this.#waitTimer);
    this.#waitTimer = undefined;
    return this.take(this.#queue.length);
  }
}
