import { AnalysisError, UrsidError } from "../common/errors.js";
import { warn } from "../common/warn.js";
import type { OnQueryEnd } from "./cluster-stream.js";
import { Condition } from "./condition.js";
import type { QueryDefinition } from "./open-pipeline.js";
import type { StreamingQuery, StreamingQueryManager } from "./streaming-query.js";

/** The queries of one session. */
export class QueryManager implements StreamingQueryManager {
  readonly #active = new Set<StreamingQuery>();
  readonly #starting = new Set<{ name: string | undefined; stopping: AbortController }>();
  readonly #started = new Condition();
  readonly #ended = new Condition();
  /** Of the queries that have ended, one that failed if any did. */
  #terminated: StreamingQuery | undefined;

  get active(): StreamingQuery[] {
    return [...this.#active];
  }

  get(id: string): StreamingQuery | undefined {
    return this.active.find((query) => query.id === id);
  }

  async awaitAnyTermination(timeoutMs?: number): Promise<boolean> {
    const ended = await this.#ended.until(() => this.#terminated !== undefined, timeoutMs);
    if (this.#terminated?.exception) throw this.#terminated.exception;
    return ended;
  }

  resetTerminated(): void {
    this.#terminated = undefined;
  }

  start(definition: QueryDefinition): Promise<StreamingQuery> {
    return this.add(definition.name, async (onEnd, stopping) => {
      const { openPipeline } = await import("./open-pipeline.js");
      const { RunningQuery } = await import("./running-query.js");
      return new RunningQuery(definition, await openPipeline(definition, stopping.signal), stopping, onEnd);
    });
  }

  /** Holds the name while `open` starts a query, and then lists the query until it ends. */
  async add(
    name: string | undefined,
    open: (onEnd: OnQueryEnd, stopping: AbortController) => Promise<StreamingQuery>,
  ): Promise<StreamingQuery> {
    if (name !== undefined && [...this.#active, ...this.#starting].some((other) => other.name === name))
      throw new AnalysisError("QUERY_NAME_IN_USE", `A query named "${name}" is active. Stop it, or use another name.`);
    const stopping = new AbortController();
    const starting = { name, stopping };
    this.#starting.add(starting);
    try {
      const query: StreamingQuery = await open((awaited) => this.#onEnd(query, awaited), stopping);
      this.#active.add(query);
      return query;
    } finally {
      this.#starting.delete(starting);
      this.#started.notify();
    }
  }

  /** Stops every query, those that are starting too. */
  async stopAll(): Promise<void> {
    for (const { stopping } of this.#starting)
      stopping.abort(new UrsidError("SESSION_STOPPED", "The session was stopped while the query was starting."));
    const stopActive = () => Promise.all(this.active.map((query) => query.stop()));
    await Promise.all([stopActive(), this.#started.until(() => this.#starting.size === 0).then(stopActive)]);
  }

  #onEnd(query: StreamingQuery, awaited: boolean): void {
    this.#active.delete(query);
    if (query.exception || !this.#terminated) this.#terminated = query;
    if (query.exception && !awaited && !this.#ended.isAwaited) warn("STREAM_FAILED", query.exception.message);
    this.#ended.notify();
  }
}
