import { type OnQueryEnd, QueryState, type StreamingQuery, StreamingQueryError } from "@ursid/engine";
import { isUnreachable } from "./client/errors.js";
import type { StreamId, StreamQuestion, StreamState } from "./protocol/messages.js";
import { parseProgress } from "./stream-progress.js";

const POLL_MS = 1000;

type Ask = (question: StreamQuestion) => Promise<StreamState | undefined>;

/** A streaming query that runs on the cluster. Its getters tell what was last heard, which is about once a second. */
export class RemoteQuery extends QueryState implements StreamingQuery {
  readonly id: string;
  readonly runId: string;
  readonly #ask: Ask;
  readonly #hide: (text: string) => string;

  constructor(
    { id, runId }: StreamId,
    readonly name: string | undefined,
    link: { ask: Ask; hide(text: string): string; onEnd: OnQueryEnd },
  ) {
    super();
    [this.id, this.runId, this.#ask, this.#hide] = [id, runId, link.ask, link.hide];
    void this.#watch().then((failure) => this.end(failure, link.onEnd));
  }

  awaitTermination(timeoutMs?: number): Promise<boolean> {
    return this.waitFor(() => false, timeoutMs);
  }

  async processAllAvailable(): Promise<void> {
    await this.#askOrEnd({ drain: true });
    if (this.exception) throw this.exception;
    if (this.isActive) await this.#refresh();
  }

  async stop(): Promise<void> {
    await this.#askOrEnd({ stop: true });
    await this.changed.until(() => !this.isActive);
  }

  /** A question also fails when the query has, and that is for the watch to tell. */
  async #askOrEnd(question: StreamQuestion): Promise<void> {
    if (!this.isActive) return;
    let answered = false;
    const waiting = this.changed.until(() => answered || !this.isActive);
    try {
      await this.#ask(question);
    } catch (error) {
      if (!(await this.changed.until(() => !this.isActive, 10 * POLL_MS))) throw error;
    } finally {
      answered = true;
      this.changed.notify();
      await waiting;
    }
  }

  async #refresh(): Promise<void> {
    const [state, recent] = await Promise.all([this.#ask({ status: true }), this.#ask({ progress: true })]);
    const status = this.isActive && state?.status;
    if (status) this.setStatus(this.#hide(status.message), status.isDataAvailable, status.isTriggerActive);
    const batches = (recent?.progress?.json ?? []).flatMap((json) => parseProgress(json, this.#hide));
    // An older answer may arrive later, and Spark's reports of idling push batches out of its list.
    this.addProgress(...batches.filter(({ batchId }) => batchId > (this.lastProgress?.batchId ?? -1)));
  }

  /** Resolves when the query ends, to why if it failed. */
  async #watch(): Promise<StreamingQueryError | undefined> {
    try {
      for (let ended = false; !ended; await this.#refresh())
        ended = (await this.#ask({ wait: { timeoutMs: POLL_MS } }))?.ended?.value === true;
      return undefined;
    } catch (error) {
      if (!isUnreachable(error)) await this.#refresh().catch(() => undefined);
      const label = this.name === undefined ? this.id : JSON.stringify(this.name);
      return new StreamingQueryError(error, label, this.lastProgress ? this.lastProgress.batchId + 1 : Number.NaN);
    }
  }
}
