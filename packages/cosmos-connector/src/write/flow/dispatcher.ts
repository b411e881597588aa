import { Limiter } from "../../throughput/limiter.js";
import type { TaskConfig } from "../protocol.js";
import type { Operation } from "../rows/operation.js";
import type { Observation } from "./pace.js";
import type { PaceTable } from "./pace-table.js";
import type { RangeBuffer } from "./range-buffer.js";

/** One request takes at most this much of a second's budget, so that the budget is spent evenly. */
const BUDGET_SLICE_SECONDS = 0.1;

export interface Sender {
  /** Sends one request and acts on its reply, after passing what it saw to `observe`. Never rejects. */
  send(buffer: RangeBuffer, operations: Operation[], observe: (seen: Observation) => void): Promise<void>;
  waitsForBudget(): void;
}

/** Starts a task's requests, taking its ranges in turn, as their paces and the job's budget allow. */
export class Dispatcher {
  inFlight = 0;
  readonly #ready = new Set<RangeBuffer>();
  readonly #maxInFlight: number;
  readonly #limiter: Limiter;
  readonly #table: PaceTable;
  readonly #sender: Sender;
  #budgetTimer: NodeJS.Timeout | undefined;
  #knowsCharge = false;
  #closed = false;

  constructor(config: TaskConfig, table: PaceTable, sender: Sender) {
    this.#maxInFlight = config.flow.requestsPerTask;
    this.#limiter = new Limiter(config.budget);
    this.#table = table;
    this.#sender = sender;
  }

  /** The buffer may have a request to send. */
  readonly offer = (buffer: RangeBuffer): void => {
    this.#ready.add(buffer);
    this.#pump();
  };

  close(): void {
    this.#closed = true;
    clearTimeout(this.#budgetTimer);
  }

  #pump(): void {
    const maxCharge = this.#limiter.ratePerSecond * BUDGET_SLICE_SECONDS;
    // A guess at the charge can be far too low, so under a budget one request goes first to learn it.
    const maxInFlight = Number.isFinite(maxCharge) && !this.#knowsCharge ? 1 : this.#maxInFlight;
    for (const buffer of this.#ready) {
      if (this.#closed || this.#budgetTimer || this.inFlight >= maxInFlight) return;
      const count = buffer.due(buffer.pace.batchRows(maxCharge));
      const reserved = count * buffer.pace.unitCharge;
      if (count > 0 && !this.#reserve(reserved)) return;
      this.#ready.delete(buffer);
      if (count === 0) continue;
      this.#start(buffer, count, reserved);
      this.#ready.add(buffer);
    }
  }

  #reserve(charge: number): boolean {
    const waitMs = this.#limiter.tryReserve(charge);
    if (waitMs === 0) return true;
    this.#table.noteBudgetWait(waitMs);
    this.#sender.waitsForBudget();
    this.#budgetTimer = setTimeout(() => {
      this.#budgetTimer = undefined;
      this.#pump();
    }, waitMs);
    return false;
  }

  #start(buffer: RangeBuffer, count: number, reserved: number): void {
    const started = performance.now();
    this.inFlight++;
    buffer.inFlight++;
    buffer.pace.begin(count);
    this.#table.noteTraffic();
    const observe = (seen: Observation) => {
      this.inFlight--;
      buffer.inFlight--;
      this.#knowsCharge ||= seen.answered > 0;
      this.#limiter.settle(reserved, seen.charge);
      buffer.pace.end(seen, performance.now() - started);
      this.#table.noteTraffic();
    };
    void this.#sender.send(buffer, buffer.take(count), observe).then(() => this.offer(buffer));
  }
}
