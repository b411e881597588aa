import { setMaxListeners } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import type { Container } from "@azure/cosmos";
import { type DataWriter, type RowBatch, type TaskContext, UrsidError } from "@ursid/engine/worker";
import { AccountClient } from "../client/account-client.js";
import { readContainerInfo } from "../client/container-info.js";
import { accessError, containerNotFound, type ServiceError } from "../client/errors.js";
import type { Exchange } from "../client/exchange.js";
import { checkRow } from "./check-row.js";
import { describeRow, keyJson, Operation } from "./operation.js";
import { PendingRows } from "./pending-rows.js";
import type { TaskConfig } from "./protocol.js";
import type { BufferOwner, RangeBuffer, Urgency } from "./range-buffer.js";
import { operationSize, requestBody } from "./request-body.js";
import { describeResult, type ItemResult, isUnclear, judge, type Reply, readReply } from "./results.js";
import { Router } from "./router.js";
import { StallWatch } from "./stall-watch.js";

/** How long a stopped task waits for requests in flight, so that its report can say what became of them. */
const WIND_DOWN_MS = 2000;
const DEFAULT_THROTTLE_MS = 100;

/** Doubles from 50 ms to 2 s, with jitter so that tasks do not retry in step. */
const backoffMs = (waits: number) => Math.min(25 * 2 ** waits, 2000) * (0.5 + Math.random() / 2);

/** Upserts one task's rows. Every row that it takes ends up counted, or known not to have been stored. */
export class BulkWriter implements DataWriter<void>, BufferOwner {
  urgency: Urgency = "none";
  readonly #config: TaskConfig;
  readonly #context: TaskContext;
  readonly #levels: number;
  readonly #client: AccountClient;
  readonly #container: Container;
  readonly #pending: PendingRows;
  readonly #router: Router;
  readonly #watch: StallWatch;
  readonly #requests = new Map<Promise<void>, Operation[]>();
  /** Aborted, with the cause, once nothing more may be sent. */
  readonly #stopped = new AbortController();
  /** Aborted once nothing more may be counted. */
  readonly #abandoned = new AbortController();
  #lastFailure: ItemResult | undefined;
  #reloading: Promise<void> | undefined;
  #wake: (() => void) | undefined;

  constructor(config: TaskConfig, context: TaskContext) {
    this.#config = config;
    this.#context = context;
    this.#levels = config.container.key.paths.length;
    this.#client = AccountClient.for(config.target.account);
    this.#container = this.#client.container(config.target);
    this.#pending = new PendingRows(config.bulk.maxPendingRows);
    this.#router = new Router(config, this);
    this.#watch = new StallWatch(
      config.bulk,
      () => this.#pending.count > 0,
      (seconds) =>
        this.#stop(new UrsidError("WRITE_STALLED", `No row was written for ${seconds} s. ${this.#describePending()}`)),
    );
    setMaxListeners(0, this.#stopped.signal, this.#abandoned.signal);
    // Tells the engine that this writer accounts for its own rows.
    context.count({});
  }

  async write(batch: RowBatch): Promise<void> {
    // Rows that wait long between hashing and sending fall out of the CPU's cache.
    await this.#waitUntil(() => !this.#router.isSaturated(), "none");
    const hasRoom = () => !this.#pending.isFull;
    for (let row = 0; row < batch.rowCount; row++) {
      if (!hasRoom()) await this.#waitUntil(hasRoom, "blocked");
      this.#accept(batch, row);
    }
  }

  async commit(): Promise<void> {
    await this.#waitUntil(() => this.#pending.count === 0, "draining");
    this.#watch.stop();
  }

  async abort(): Promise<void> {
    this.#stop(new UrsidError("CANCELLED", "The task was cancelled."));
    await Promise.race([Promise.all(this.#requests.keys()), sleep(WIND_DOWN_MS, undefined, { ref: false })]);
    this.#abandoned.abort();
    for (const operation of [...this.#requests.values()].flat()) operation.unclear = true;
    this.#context.count({ unknown: this.#pending.countUnclear() });
  }

  send(buffer: RangeBuffer, operations: Operation[]): Promise<void> {
    const request: Promise<void> = this.#exchange(buffer, operations)
      .catch((error) => this.#stop(error))
      .finally(() => this.#requests.delete(request));
    this.#requests.set(request, operations);
    return request;
  }

  #accept(batch: RowBatch, row: number): void {
    const problem = checkRow(batch, row, this.#levels);
    if (problem) {
      this.#context.count({ failed: 1 });
      throw new UrsidError(
        problem.code,
        `Cannot write the ${describeRow(batch, row, this.#levels)}: ${problem.reason}`,
      );
    }
    const { hasher } = this.#router;
    hasher.hash(batch, row);
    const operation = new Operation(batch, row, operationSize(batch, row, this.#levels), hasher.identity(batch, row));
    if (this.#pending.add(operation)) this.#router.current().add(operation);
  }

  async #waitUntil(condition: () => boolean, urgency: Urgency): Promise<void> {
    this.urgency = urgency;
    this.#router.flush();
    while (!condition() && !this.#stopped.signal.aborted) {
      await new Promise<void>((resolve) => {
        this.#wake = resolve;
      });
    }
    this.urgency = "none";
    this.#stopped.signal.throwIfAborted();
  }

  async #exchange(buffer: RangeBuffer, operations: Operation[]): Promise<void> {
    const exchange: Exchange = { rangeId: buffer.rangeId, body: requestBody(operations, this.#levels) };
    const key = () => JSON.parse(keyJson(operations[0]!.batch, operations[0]!.row, this.#levels));
    await this.#client.sendBulk(this.#container, exchange, key, this.#abandoned.signal);
    if (this.#abandoned.signal.aborted) return;
    if (exchange.unclear) for (const operation of operations) operation.unclear = true;
    this.#settle(buffer, operations, readReply(exchange, operations.length));
    this.#wake?.();
  }

  /** Judges each row of a reply alone. */
  #settle(buffer: RangeBuffer, operations: readonly Operation[], { results, whole, requestCharge }: Reply): void {
    const again: Operation[] = [];
    const later = { moved: [] as Operation[], transient: [] as Operation[] };
    const counts = { written: 0, failed: 0, throttled: 0, requestCharge };
    let pauseMs = 0;
    for (const [index, operation] of operations.entries()) {
      const result = results[index]!;
      const verdict = judge(result, whole);
      if (verdict === "written") {
        counts.written++;
        const follower = this.#pending.finish(operation);
        if (follower) again.push(follower);
      } else if (verdict === "throttled") {
        counts.throttled++;
        pauseMs = Math.max(pauseMs, result.retryAfterMilliseconds || DEFAULT_THROTTLE_MS);
        again.push(operation);
      } else if (verdict !== "refused") {
        operation.unclear ||= isUnclear(result);
        this.#lastFailure = result;
        later[verdict].push(operation);
      } else if (whole && operations.length > 1 && (result.statusCode === 400 || result.statusCode === 413)) {
        operation.maxCompany = Math.ceil(operations.length / 2);
        again.push(operation);
      } else {
        counts.failed += this.#giveUp(operation);
        this.#stop(this.#refusal(operation, result, whole));
      }
    }
    this.#context.count(counts);
    if (this.#stopped.signal.aborted) return;
    if (counts.written > 0) this.#watch.progressed();
    if (counts.throttled > 0) {
      this.#watch.throttled();
      buffer.pause(pauseMs);
    }
    this.#router.resend(again);
    if (later.transient.length > 0) void this.#retry(later.transient);
    if (later.moved.length > 0) void this.#reroute(buffer, later.moved);
  }

  async #retry(operations: Operation[]): Promise<void> {
    const { maxRetries } = this.#config.bulk;
    const spent = operations.filter((operation) => operation.retries++ >= maxRetries);
    if (spent.length > 0) {
      const message = `Gave up after ${maxRetries + 1} attempts. ${this.#describePending()}`;
      this.#context.count({ failed: spent.reduce((sum, operation) => sum + this.#giveUp(operation), 0) });
      return this.#stop(new UrsidError("RETRIES_EXHAUSTED", message));
    }
    await this.#resendLater(operations);
  }

  async #resendLater(operations: Operation[]): Promise<void> {
    await this.#pause(backoffMs(Math.max(...operations.map((operation) => ++operation.waits))));
    if (!this.#stopped.signal.aborted) this.#router.resend(operations);
  }

  #pause(ms: number): Promise<void> {
    return sleep(ms, undefined, { signal: this.#stopped.signal }).catch(() => undefined);
  }

  async #reroute(buffer: RangeBuffer, operations: Operation[]): Promise<void> {
    if (this.#router.isLive(buffer)) {
      this.#reloading ??= this.#reloadRanges();
      await this.#reloading;
    }
    if (this.#stopped.signal.aborted) return;
    // A range that is still listed is in the middle of a split or a move, which only the stall watch limits.
    if (this.#router.isLive(buffer)) await this.#resendLater(operations);
    else this.#router.resend(operations);
  }

  async #reloadRanges(): Promise<void> {
    try {
      const container = await readContainerInfo(this.#container, this.#abandoned.signal);
      if (!this.#stopped.signal.aborted) this.#router.update(container);
    } catch (error) {
      // After any other failure the rows meet the same 410 again, and that brings them back here.
      const { code, retryAfterInMs } = error as ServiceError;
      if (error instanceof UrsidError) this.#stop(error);
      else if (code === 404) this.#stop(containerNotFound(this.#config.target));
      else if (code === 429) await this.#pause(retryAfterInMs ?? DEFAULT_THROTTLE_MS);
    } finally {
      this.#reloading = undefined;
    }
  }

  /** Returns 1 if the row has failed. One that an earlier attempt may have stored stays pending, to count as unknown. */
  #giveUp(operation: Operation): number {
    if (operation.unclear) return 0;
    this.#pending.finish(operation);
    return 1;
  }

  #refusal({ batch, row }: Operation, result: ItemResult, whole: boolean): UrsidError {
    const { target } = this.#config;
    if (result.statusCode === 404) return containerNotFound(target, " It was there when the write began.");
    const access =
      whole && result.subStatusCode !== 1014
        ? accessError(result.statusCode, describeResult(result), target)
        : undefined;
    return (
      access ??
      new UrsidError(
        "ROW_REFUSED",
        `Cosmos DB refused the ${describeRow(batch, row, this.#levels)}: ${describeResult(result)}`,
      )
    );
  }

  #describePending(): string {
    const cause = this.#lastFailure ? `The last failure: ${describeResult(this.#lastFailure)}. ` : "";
    return `${cause}The pending ids are ${this.#pending.describe()}.`;
  }

  #stop(cause: unknown): void {
    this.#stopped.abort(cause);
    this.#router.close();
    this.#watch.stop();
    this.#wake?.();
  }
}
