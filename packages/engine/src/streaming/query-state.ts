import type { OnQueryEnd } from "./cluster-stream.js";
import { Condition } from "./condition.js";
import type { StreamingQueryError, StreamingQueryProgress, StreamingQueryStatus } from "./progress.js";

const PROGRESS_KEPT = 100;

/** What a streaming query tells of itself, wherever it runs. */
export class QueryState {
  /** What users wait on. */
  protected readonly changed = new Condition();
  #status: StreamingQueryStatus = { message: "Initializing sources", isDataAvailable: false, isTriggerActive: false };
  #progress: StreamingQueryProgress[] = [];
  #exception: StreamingQueryError | undefined;
  #active = true;

  get isActive(): boolean {
    return this.#active;
  }

  get status(): StreamingQueryStatus {
    return this.#status;
  }

  get lastProgress(): StreamingQueryProgress | undefined {
    return this.#progress.at(-1);
  }

  get recentProgress(): StreamingQueryProgress[] {
    return [...this.#progress];
  }

  get exception(): StreamingQueryError | undefined {
    return this.#exception;
  }

  protected setStatus(message: string, isDataAvailable: boolean, isTriggerActive: boolean): void {
    this.#status = { message, isDataAvailable, isTriggerActive };
  }

  protected addProgress(...batches: StreamingQueryProgress[]): void {
    this.#progress = [...this.#progress, ...batches].slice(-PROGRESS_KEPT);
  }

  /** Waits until `done` holds or the query ends, and rejects if it failed. False means that the time ran out. */
  protected async waitFor(done: () => boolean, timeoutMs?: number): Promise<boolean> {
    const reached = await this.changed.until(() => !this.#active || done(), timeoutMs);
    if (this.#exception) throw this.#exception;
    return reached;
  }

  protected end(failure: StreamingQueryError | undefined, onEnd: OnQueryEnd): void {
    this.#exception = failure;
    this.#active = false;
    this.setStatus(failure ? `Terminated with exception: ${failure.message}` : "Stopped", false, false);
    onEnd(this.changed.isAwaited);
    this.changed.notify();
  }
}
