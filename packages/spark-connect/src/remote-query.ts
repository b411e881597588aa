import {
  Condition,
  type OnQueryEnd,
  type StreamingQuery,
  StreamingQueryError,
  type StreamingQueryProgress,
  type StreamingQueryStatus,
} from "@ursid/engine";
import type { StreamId, StreamQuestion, StreamState } from "./protocol/messages.js";
import { parseProgress } from "./stream-progress.js";

const POLL_MS = 1000;
const PROGRESS_KEPT = 100;

type Ask = (question: StreamQuestion) => Promise<StreamState | undefined>;

/** A streaming query that runs on the cluster. Its getters tell what was last heard, which is about once a second. */
export class RemoteQuery implements StreamingQuery {
  readonly id: string;
  readonly runId: string;
  readonly #ask: Ask;
  readonly #hide: (text: string) => string;
  readonly #changed = new Condition();
  #status: StreamingQueryStatus = { message: "Initializing sources", isDataAvailable: false, isTriggerActive: false };
  #progress: StreamingQueryProgress[] = [];
  #exception: StreamingQueryError | undefined;
  #active = true;

  constructor(
    { id, runId }: StreamId,
    readonly name: string | undefined,
    link: { ask: Ask; hide(text: string): string; onEnd: OnQueryEnd },
  ) {
    [this.id, this.runId, this.#ask, this.#hide] = [id, runId, link.ask, link.hide];
    void this.#watch(link.onEnd);
  }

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

  async awaitTermination(timeoutMs?: number): Promise<boolean> {
    const ended = await this.#changed.until(() => !this.#active, timeoutMs);
    if (this.#exception) throw this.#exception;
    return ended;
  }

  async processAllAvailable(): Promise<void> {
    await this.#askOrEnd({ drain: true });
    if (this.#exception) throw this.#exception;
    if (this.#active) await this.#refresh();
  }

  async stop(): Promise<void> {
    await this.#askOrEnd({ stop: true });
    await this.#changed.until(() => !this.#active);
  }

  /** A question also fails when the query has, and that is for the watch to tell. */
  async #askOrEnd(question: StreamQuestion): Promise<void> {
    if (!this.#active) return;
    let answered = false;
    const waiting = this.#changed.until(() => answered || !this.#active);
    try {
      await this.#ask(question);
    } catch (error) {
      if (!(await this.#changed.until(() => !this.#active, 10 * POLL_MS))) throw error;
    } finally {
      answered = true;
      this.#changed.notify();
      await waiting;
    }
  }

  async #refresh(): Promise<void> {
    const [state, recent] = await Promise.all([this.#ask({ status: true }), this.#ask({ progress: true })]);
    if (state?.status) this.#status = { ...state.status, message: this.#hide(state.status.message) };
    const batches = (recent?.progress?.json ?? []).flatMap((json) => parseProgress(json, this.#hide));
    // An older answer may arrive later, and Spark's reports of idling push batches out of its list.
    const unseen = batches.filter(({ batchId }) => batchId > (this.lastProgress?.batchId ?? -1));
    this.#progress = [...this.#progress, ...unseen].slice(-PROGRESS_KEPT);
  }

  async #watch(onEnd: OnQueryEnd): Promise<void> {
    try {
      for (let ended = false; !ended; await this.#refresh())
        ended = (await this.#ask({ wait: { timeoutMs: POLL_MS } }))?.ended?.value === true;
    } catch (error) {
      await this.#refresh().catch(() => undefined);
      const label = this.name === undefined ? this.id : JSON.stringify(this.name);
      const batchId = this.lastProgress ? this.lastProgress.batchId + 1 : Number.NaN;
      this.#exception = new StreamingQueryError(error, label, batchId);
    }
    this.#active = false;
    onEnd(this.#changed.isAwaited);
    this.#changed.notify();
  }
}
