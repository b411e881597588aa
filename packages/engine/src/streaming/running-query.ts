import { AsyncLocalStorage } from "node:async_hooks";
import { randomUUID } from "node:crypto";
import { AnalysisError, UrsidError } from "../common/errors.js";
import { Condition } from "./condition.js";
import type { OpenPipeline, QueryDefinition } from "./open-pipeline.js";
import { StreamingQueryError } from "./progress.js";
import { QueryState } from "./query-state.js";
import type { StreamingQuery } from "./streaming-query.js";
import { LONGEST_WAIT_MS, type Schedule } from "./trigger.js";

// Asking a source may cost money, so an idle query asks less and less often.
const FIRST_PAUSE_MS = 50;
const LONGEST_PAUSE_MS = 1000;

/** One run of a query, from its first trigger to its end. */
export class RunningQuery extends QueryState implements StreamingQuery {
  readonly id: string;
  readonly runId = randomUUID();
  readonly name: string | undefined;
  readonly #pipeline: OpenPipeline;
  readonly #stopping: AbortController;
  /** What the query waits on between triggers. */
  readonly #woken = new Condition();
  /** Holds a trigger's number in all that it calls, so that a sink cannot wait for its own batch. */
  readonly #caller = new AsyncLocalStorage<number>();
  // The limits of the first trigger were found before anyone could ask for what is available.
  #trigger = 1;
  #drainedAt = 0;
  #wantedAt = 0;

  /** `onEnd` is told whether anyone was waiting to hear of it. */
  constructor(
    { name, schedule }: QueryDefinition,
    pipeline: OpenPipeline,
    stopping: AbortController,
    onEnd: (awaited: boolean) => void,
  ) {
    super();
    this.id = pipeline.runner.state.id;
    this.name = name;
    this.#pipeline = pipeline;
    this.#stopping = stopping;
    // Later, so that the caller of `start` has the query before its sink is called.
    setImmediate(() => this.#run(schedule, onEnd));
  }

  awaitTermination(timeoutMs?: number): Promise<boolean> {
    return this.#waitFor("awaitTermination", () => false, timeoutMs);
  }

  async processAllAvailable(): Promise<void> {
    const wanted = this.#trigger + 1;
    this.#wantedAt = wanted;
    this.#woken.notify();
    await this.#waitFor("processAllAvailable", () => this.#drainedAt >= wanted);
  }

  async stop(): Promise<void> {
    this.#stopping.abort(new UrsidError("CANCELLED", "The streaming query was stopped."));
    this.#woken.notify();
    if (!this.#isOwnCall()) await this.changed.until(() => !this.isActive);
  }

  #isOwnCall(): boolean {
    return this.status.isTriggerActive && this.#caller.getStore() === this.#trigger;
  }

  async #waitFor(method: string, done: () => boolean, timeoutMs?: number): Promise<boolean> {
    if (this.#isOwnCall())
      throw new AnalysisError("INVALID_ARGUMENT", `${method} inside the query's own batch would wait for ever.`);
    return this.waitFor(done, timeoutMs);
  }

  async #run(schedule: Schedule, onEnd: (awaited: boolean) => void): Promise<void> {
    const keepAlive = setInterval(() => undefined, LONGEST_WAIT_MS);
    let failure: StreamingQueryError | undefined;
    try {
      await this.#loop(schedule);
    } catch (error) {
      const label = this.name === undefined ? this.id : JSON.stringify(this.name);
      if (!this.#isFromStop(error))
        failure = new StreamingQueryError(error, label, this.#pipeline.runner.state.batchId);
    }
    await this.#pipeline.close();
    clearInterval(keepAlive);
    this.#caller.disable();
    this.end(failure, onEnd);
  }

  async #loop({ intervalMs, availableNow }: Schedule): Promise<void> {
    const { runner, firstLimits } = this.#pipeline;
    const { signal } = this.#stopping;
    for (let pauseMs = 0; !signal.aborted; this.#trigger++) {
      const began = performance.now();
      this.setStatus("Getting offsets", false, true);
      const limits = availableNow || this.#trigger === 1 ? firstLimits : await runner.latestOffsets();
      const onData = () => this.setStatus("Processing new data", true, true);
      const { more, progress } = await this.#caller.run(this.#trigger, () => runner.run(limits, onData));
      if (progress) this.addProgress({ id: this.id, runId: this.runId, name: this.name, ...progress });
      if (availableNow && !more) return;
      if (!more) this.#drainedAt = this.#trigger;
      this.setStatus(intervalMs > 0 || more ? "Waiting for next trigger" : "Waiting for data to arrive", more, false);
      this.changed.notify();

      pauseMs = progress || more ? 0 : Math.min(2 * pauseMs || FIRST_PAUSE_MS, LONGEST_PAUSE_MS);
      const waitMs = intervalMs > 0 ? Math.max(0, began + intervalMs - performance.now()) : pauseMs;
      await this.#woken.until(() => signal.aborted || (intervalMs === 0 && this.#wantedAt > this.#trigger), waitMs);
    }
  }

  #isFromStop(error: unknown): boolean {
    if (!this.#stopping.signal.aborted || !(error instanceof Error)) return false;
    const cancelled = error instanceof UrsidError && ["CANCELLED", "SESSION_STOPPED"].includes(error.code);
    return cancelled || error.name === "AbortError";
  }
}
