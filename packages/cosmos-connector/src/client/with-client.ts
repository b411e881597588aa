import { setTimeout as sleep } from "node:timers/promises";
import { AccountClient } from "./account-client.js";
import { metadataError, NoAnswerError, type ServiceError } from "./errors.js";
import type { Target } from "./target.js";
import { TokenSource } from "./token-source.js";

/** An endpoint that swallows requests is reported after this long, whatever the request timeout. */
const DEADLINE_MS = 8000;
const UNANSWERED_ATTEMPTS = 3;
const TRANSIENT = new Set<unknown>([408, 410, 429, 449, 500, 503]);

/** Runs metadata requests on a client of their own. `work` is run again after a transient failure. */
export async function withClient<T>(
  target: Target,
  signal: AbortSignal,
  work: (client: AccountClient, closed: AbortSignal) => Promise<T>,
  deadlineMs = DEADLINE_MS,
): Promise<T> {
  let client: AccountClient | undefined;
  try {
    return await retryMetadata(target, signal, deadlineMs, (closed) => {
      client ??= new AccountClient(target.account, closed);
      return work(client, closed);
    });
  } finally {
    client?.sdk.dispose();
  }
}

/** Runs `work` until it succeeds, fails for good or meets the deadline. Then `closed` aborts, and `work` must end. */
export async function retryMetadata<T>(
  target: Target,
  signal: AbortSignal,
  deadlineMs: number,
  work: (closed: AbortSignal) => Promise<T>,
): Promise<T> {
  const { signIn } = target.account;
  // A first sign-in can take longer than the deadline, and is no fault of the endpoint's.
  if (signIn.kind === "entra") await TokenSource.for(signIn).token();
  const deadline = new AbortController();
  const timer = setTimeout(() => deadline.abort(), deadlineMs);
  const closed = AbortSignal.any([signal, deadline.signal]);
  let unanswered = 0;
  try {
    for (;;) {
      try {
        return await work(closed);
      } catch (error) {
        const { code, retryAfterInMs = 200 } = error as ServiceError;
        const again = error instanceof NoAnswerError ? ++unanswered < UNANSWERED_ATTEMPTS : TRANSIENT.has(code);
        if (again) await sleep(retryAfterInMs, undefined, { signal: closed }).catch(() => undefined);
        signal.throwIfAborted();
        if (!again || closed.aborted) throw metadataError(error, target);
      }
    }
  } finally {
    clearTimeout(timer);
  }
}
