import { setTimeout } from "node:timers/promises";
import type { Account } from "../model/account.js";
import type { Container } from "../model/container.js";
import { failureReply, type Reply } from "../protocol/reply.js";
import type { Request } from "../protocol/request.js";
import { rangeGone, ServiceError } from "../protocol/service-error.js";
import type { Action } from "../routes/action.js";
import { peekContainer } from "../routes/lookup.js";
import { isDocumentRequest, route } from "../routes/router.js";
import { Faults, type Hit } from "./faults.js";
import { type Credentials, checkAuthorization } from "./signature.js";
import { Stats } from "./stats.js";

export type Answer = Reply | "reset" | "hang";

interface Handled {
  readonly answer: Answer;
  /** What carrying the request out produced, if it was carried out. */
  readonly applied?: Reply | undefined;
  readonly delayMs?: number;
}

/** Takes a request through authorization, routing, faults and storage. It knows nothing of sockets. */
export class Gateway {
  readonly faults = new Faults();
  readonly stats = new Stats();
  readonly #containerStats = new WeakMap<Container, Stats>();
  readonly #account: Account;
  readonly #credentials: Credentials;

  constructor(account: Account, credentials: Credentials) {
    this.#account = account;
    this.#credentials = credentials;
  }

  statsOf(container: Container): Stats {
    return this.#containerStats.get(container) ?? this.#containerStats.set(container, new Stats()).get(container)!;
  }

  /** Resolves once the request's writes are safe. Rejects with a `ServiceError` if the request is refused. */
  async handle(request: Request): Promise<Answer> {
    checkAuthorization(request, this.#credentials);
    const on = isDocumentRequest(request) ? "documents" : "metadata";
    const container = peekContainer(this.#account, request);
    const tallies = on === "metadata" ? [] : container ? [this.stats, this.statsOf(container)] : [this.stats];
    for (const stats of tallies) stats.countRequest(request);
    request.checkSize();
    let operations = 1;
    const { answer, applied, delayMs } = await this.#account.transact(() => {
      const action = route(request, this.#account);
      operations = action.entries?.length ?? 1;
      return perform(action, this.faults.take(on, container, action));
    });
    for (const stats of tallies) {
      if (applied) stats.countWork(applied);
      stats.countAnswer(typeof answer === "string" ? undefined : answer, operations);
    }
    if (delayMs) await pause(delayMs);
    return answer;
  }
}

/** A wait that does not keep the process alive once the emulator has closed. */
export function pause(ms: number): Promise<void> {
  return setTimeout(ms, undefined, { ref: false });
}

function perform(action: Action, hit: Hit | undefined): Handled {
  const fault = hit?.fault;
  if (!fault || fault.kind === "items") {
    const reply = action.run(hit?.injected);
    return { answer: reply, applied: reply };
  }
  if (fault.kind === "delay") {
    const reply = runCaught(action);
    return { answer: reply, applied: reply, delayMs: fault.ms };
  }
  if (fault.kind === "split") {
    const { container, range } = action.target!;
    container.ranges.split(range);
    return { answer: failureReply(rangeGone(range.id)) };
  }
  const applied = fault.afterApply ? runCaught(action) : undefined;
  if (fault.kind !== "status") return { answer: fault.kind, applied };
  return { answer: failureReply({ ...fault, message: `An injected fault answered ${fault.status}.` }), applied };
}

/** A fault takes effect even if the request is refused. */
function runCaught(action: Action): Reply {
  try {
    return action.run();
  } catch (error) {
    if (error instanceof ServiceError) return failureReply(error);
    throw error;
  }
}
