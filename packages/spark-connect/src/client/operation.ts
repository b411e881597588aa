import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import type { ClientReadableStream } from "@grpc/grpc-js";
import { ONE_OPERATION, type Plan, type Result } from "../protocol/messages.js";
import type { Channel } from "./channel.js";
import { isBreak } from "./errors.js";

/** For calls that tidy up, which must not hold the program for long if the cluster has gone. */
export const BRIEFLY = { timeoutMs: 5000 };

/** The pauses before each try to get back to a running operation: half a minute in all. */
export const PAUSES_MS = [100, 400, 1500, 3000, 5000, 10_000, 10_000];
const TRIES_BEFORE_ANY_RESULT = 2;
const INTERRUPT_TRIES = 25;
const INTERRUPT_PAUSE_MS = 200;

// Spark ends a call after two minutes, and drops an operation that has had none for five.
const LONGEST_CALL_MS = 3 * 60_000;
// More than a call can have under way. It bounds memory if a server's calls last longer.
const MOST_BATCHES_AHEAD = 32;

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
    const source = this.#resumed(signal, () => overdue.refresh());
    const ahead: ReturnType<typeof source.next>[] = [];
    // For a slow reader, the rest of a call is kept here, so that the next is made in time.
    const finishCall = async () => {
      for (let batches = 0; batches < MOST_BATCHES_AHEAD; ) {
        ahead.push(source.next());
        const step = await ahead.at(-1)!.catch(() => undefined);
        if (!step?.value) return;
        if (step.value.batch) batches++;
      }
    };
    const overdue: NodeJS.Timeout = setInterval(finishCall, LONGEST_CALL_MS).unref();
    const halt = () => void this.#halt();
    signal.addEventListener("abort", halt);
    try {
      for (;;) {
        const { done, value } = await (ahead.shift() ?? source.next());
        if (done) return;
        if (value) yield value;
      }
    } catch (error) {
      throw signal.aborted ? signal.reason : error;
    } finally {
      this.#over = true;
      clearInterval(overdue);
      signal.removeEventListener("abort", halt);
      this.#call.cancel();
    }
  }

  /** The results of one call after another. Between them is undefined, when the next has been made but not yet read. */
  async *#resumed(signal: AbortSignal, onCall: () => void): AsyncGenerator<Result | undefined, undefined> {
    for (let breaks = 0; ; ) {
      try {
        for await (const result of this.#call as AsyncIterable<Result>) {
          [this.#lastResult, breaks] = [result.id, 0];
          yield result;
          if (result.complete) return;
        }
      } catch (error) {
        const tries = this.#lastResult === undefined ? TRIES_BEFORE_ANY_RESULT : PAUSES_MS.length;
        if (!isBreak(error) || breaks++ >= tries) throw error;
      }
      await sleep(PAUSES_MS[Math.max(0, breaks - 1)], undefined, { signal });
      if (this.#over) return;
      this.#call = this.#channel.stream("ReattachExecute", { ...this.#ids, after: this.#lastResult });
      onCall();
      yield undefined;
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
