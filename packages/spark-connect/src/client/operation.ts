import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { type ClientReadableStream, status } from "@grpc/grpc-js";
import { ONE_OPERATION, type Plan, type Result } from "../protocol/messages.js";
import type { Channel } from "./channel.js";
import { isCallError } from "./errors.js";

/** For calls that tidy up, which must not hold the program for long if the cluster has gone. */
export const BRIEFLY = { timeoutMs: 5000 };

/** The pauses before each try to get back to a running operation: half a minute in all. */
const PAUSES_MS = [100, 400, 1500, 3000, 5000, 10_000, 10_000];
const TRIES_BEFORE_ANY_RESULT = 2;
const INTERRUPT_TRIES = 25;
const INTERRUPT_PAUSE_MS = 200;

/** One run of a plan. The plan is sent once, whatever happens, so that no write is ever doubled. */
export class Operation {
  readonly #channel: Channel;
  readonly #ids: object;
  #call: ClientReadableStream<Result> | undefined;
  #lastResult: string | undefined;
  #over = false;

  constructor(channel: Channel, session: object) {
    this.#channel = channel;
    this.#ids = { ...session, operation: randomUUID() };
  }

  /** The results, no faster than they are taken. A stream that ends early or breaks is resumed where it stopped. */
  async *results(plan: Plan, signal: AbortSignal): AsyncGenerator<Result> {
    signal.throwIfAborted();
    this.#call = this.#channel.stream("ExecutePlan", { ...this.#ids, plan, options: [{ resume: { allowed: true } }] });
    const halt = () => void this.#halt();
    signal.addEventListener("abort", halt);
    try {
      for (let breaks = 0; ; ) {
        try {
          for await (const result of this.#call as AsyncIterable<Result>) {
            [this.#lastResult, breaks] = [result.id, 0];
            yield result;
            if (result.complete) return;
          }
        } catch (error) {
          const tries = this.#lastResult === undefined ? TRIES_BEFORE_ANY_RESULT : PAUSES_MS.length;
          if (!isCallError(error) || error.code !== status.UNAVAILABLE || breaks++ >= tries) throw error;
        }
        await sleep(PAUSES_MS[Math.max(0, breaks - 1)], undefined, { signal });
        this.#call = this.#channel.stream("ReattachExecute", { ...this.#ids, after: this.#lastResult });
      }
    } catch (error) {
      throw signal.aborted ? signal.reason : error;
    } finally {
      this.#over = true;
      signal.removeEventListener("abort", halt);
      this.#call.cancel();
    }
  }

  /** Ends the operation if it still runs, and frees its results. The server would do so itself after some minutes. */
  async release(): Promise<void> {
    if (this.#call)
      await this.#channel.call("ReleaseExecute", { ...this.#ids, all: {} }, BRIEFLY).catch(() => undefined);
  }

  // Hanging up is not enough, since a resumable operation runs on. And the interrupt may overtake the plan.
  async #halt(): Promise<void> {
    for (let tries = 0; tries < INTERRUPT_TRIES && !this.#over; tries++) {
      const known = this.#lastResult !== undefined;
      const request = { ...this.#ids, scope: ONE_OPERATION };
      const answer = await this.#channel.call("Interrupt", request, BRIEFLY).catch(() => undefined);
      if (!answer || answer.operations.length > 0 || known) break;
      await sleep(INTERRUPT_PAUSE_MS);
    }
    this.#call!.cancel();
  }
}
