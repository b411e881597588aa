import type { BulkSettings } from "../options/write-settings.js";
import type { Operation } from "./operation.js";

const MAX_IN_FLIGHT = 8;

/** How much a part-filled request is wanted: not before its time, to keep an idle range busy, or at once. */
export type Urgency = "none" | "blocked" | "draining";

export interface BufferOwner {
  readonly urgency: Urgency;
  /** Never rejects. */
  send(buffer: RangeBuffer, operations: Operation[]): Promise<void>;
}

/** The rows waiting for one physical partition. It sends them when they fill a request by count or bytes, or grow old. */
export class RangeBuffer {
  readonly rangeId: string;
  readonly #settings: BulkSettings;
  readonly #owner: BufferOwner;
  #queue: Operation[] = [];
  #bytes = 0;
  #overdue = false;
  #ageTimer: NodeJS.Timeout | undefined;
  #pauseTimer: NodeJS.Timeout | undefined;
  #pausedUntil = 0;
  #inFlight = 0;
  /** Requests allowed in flight: one more after each reply, and back to one when throttled. */
  #window = 1;

  constructor(rangeId: string, settings: BulkSettings, owner: BufferOwner) {
    this.rangeId = rangeId;
    this.#settings = settings;
    this.#owner = owner;
  }

  add(operation: Operation): void {
    this.#queue.push(operation);
    this.#bytes += operation.size;
    this.#ageTimer ??= setTimeout(() => {
      this.#overdue = true;
      this.flush();
    }, this.#settings.flushIntervalMs);
    if (this.isFull()) this.flush();
  }

  /** Puts rows that have already waited at the front. Call `flush` afterwards. */
  putBack(operations: readonly Operation[]): void {
    this.#queue = operations.concat(this.#queue);
    for (const operation of operations) this.#bytes += operation.size;
    this.#overdue = true;
  }

  /** Sends nothing for as long as the service asked. */
  pause(ms: number): void {
    this.#window = 1;
    const until = performance.now() + ms;
    if (until <= this.#pausedUntil) return;
    this.#pausedUntil = until;
    clearTimeout(this.#pauseTimer);
    this.#pauseTimer = setTimeout(() => {
      this.#pauseTimer = undefined;
      this.flush();
    }, ms);
  }

  /** Sends whatever is ready. */
  flush(): void {
    while (this.#queue.length > 0 && this.#inFlight < this.#window && !this.#pauseTimer && this.#isReady()) {
      this.#inFlight++;
      void this.#owner.send(this, this.#takeRequest()).then(() => {
        this.#inFlight--;
        if (!this.#pauseTimer) this.#window = Math.min(this.#window + 1, MAX_IN_FLIGHT);
        this.flush();
      });
    }
  }

  /** Gives up the waiting rows and stops the timers. */
  empty(): Operation[] {
    clearTimeout(this.#pauseTimer);
    this.#pauseTimer = undefined;
    this.#pausedUntil = 0;
    return this.#take(this.#queue.length);
  }

  /** Whether a whole request is waiting. */
  isFull(): boolean {
    return this.#queue.length >= this.#settings.batchRows || this.#bytes >= this.#settings.batchBytes;
  }

  #isReady(): boolean {
    const { urgency } = this.#owner;
    return this.isFull() || this.#overdue || urgency === "draining" || (urgency === "blocked" && this.#inFlight === 0);
  }

  #takeRequest(): Operation[] {
    const limit = Math.min(this.#queue.length, this.#settings.batchRows, this.#queue[0]!.maxCompany);
    let count = 1;
    for (let bytes = 1 + this.#queue[0]!.size; count < limit; count++) {
      bytes += this.#queue[count]!.size;
      if (bytes > this.#settings.batchBytes) break;
    }
    return this.#take(count);
  }

  #take(count: number): Operation[] {
    const taken = this.#queue.splice(0, count);
    for (const operation of taken) this.#bytes -= operation.size;
    if (this.#queue.length === 0) {
      clearTimeout(this.#ageTimer);
      this.#ageTimer = undefined;
      this.#overdue = false;
    }
    return taken;
  }
}
