import type { StreamingQueryError, StreamingQueryProgress, StreamingQueryStatus } from "./progress.js";

/** A query that was started by `df.writeStream.start()`. While it is active, it keeps the process alive. */
export interface StreamingQuery {
  /** The same in every run from one checkpoint. */
  readonly id: string;
  /** Different in every run. */
  readonly runId: string;
  readonly name: string | undefined;
  readonly isActive: boolean;
  readonly status: StreamingQueryStatus;
  /** The last batch of this run, if there has been one. */
  readonly lastProgress: StreamingQueryProgress | undefined;
  /** The last 100 batches of this run, oldest first. */
  readonly recentProgress: readonly StreamingQueryProgress[];
  /** What ended the query, if it failed. */
  readonly exception: StreamingQueryError | undefined;

  /** Resolves to true when the query has ended, or to false after `timeoutMs`. Rejects if it failed. */
  awaitTermination(timeoutMs?: number): Promise<boolean>;

  /** Resolves when the sink has all that the sources held at the call, or the query is stopped. Rejects if it failed. */
  processAllAvailable(): Promise<void>;

  /**
   * Cancels a read or a write that is under way, waits for a `foreachBatch` function to return, and frees the
   * checkpoint. A batch that was cut short runs again after a restart.
   */
  stop(): Promise<void>;
}

/** A session's streaming queries. Get it from `spark.streams`. */
export interface StreamingQueryManager {
  readonly active: StreamingQuery[];

  /** The active query with this `id`. */
  get(id: string): StreamingQuery | undefined;

  /**
   * Resolves to true when any query has ended since the last `resetTerminated`, or to false after `timeoutMs`.
   * Rejects if one of them failed.
   */
  awaitAnyTermination(timeoutMs?: number): Promise<boolean>;

  /** Forgets the queries that have ended, so that `awaitAnyTermination` waits again. */
  resetTerminated(): void;
}
