import type { Account } from "../model/account.js";
import { failureReply, type Reply } from "../protocol/reply.js";
import type { Request } from "../protocol/request.js";
import { rangeGone, ServiceError } from "../protocol/service-error.js";
import type { Action } from "../routes/action.js";
import { isDocumentRequest, route } from "../routes/router.js";
import type { Storage } from "../storage/storage.js";
import { Faults, type Hit } from "./faults.js";
import { checkSignature } from "./signature.js";
import { Stats } from "./stats.js";

export type Answer = Reply | "reset" | "hang";

interface Handled {
  readonly answer: Answer;
  /** What carrying the request out produced, if it was carried out. */
  readonly applied?: Reply | undefined;
}

/** Takes a request through signature check, routing, faults and storage. It knows nothing of sockets. */
export class Gateway {
  readonly faults = new Faults();
  readonly stats = new Stats();
  readonly #account: Account;
  readonly #storage: Storage;
  readonly #key: Buffer;

  constructor(account: Account, storage: Storage, key: string) {
    this.#account = account;
    this.#storage = storage;
    this.#key = Buffer.from(key, "base64");
  }

  /** Resolves once the request's writes are safe. Rejects with a `ServiceError` if the request is refused. */
  async handle(request: Request): Promise<Answer> {
    checkSignature(request, this.#key);
    const on = isDocumentRequest(request) ? "documents" : "metadata";
    if (on === "documents") this.stats.requests++;
    request.checkSize();
    let operations = 1;
    const { answer, applied } = await this.#storage.transact(() => {
      const action = route(request, this.#account);
      operations = action.entries?.length ?? 1;
      return perform(action, this.faults.take(on, action));
    });
    if (on === "documents") {
      if (applied) this.stats.countWork(applied);
      if (typeof answer !== "string") this.stats.countAnswer(answer, operations);
    }
    return answer;
  }
}

function perform(action: Action, hit: Hit | undefined): Handled {
  const fault = hit?.fault;
  if (!fault || fault.kind === "items") {
    const reply = action.run(hit?.injected);
    return { answer: reply, applied: reply };
  }
  if (fault.kind === "split") {
    const { container, range } = action.target!;
    container.ranges.split(range);
    return { answer: failureReply(rangeGone(range.id)) };
  }
  const applied = fault.afterApply ? runUnheard(action) : undefined;
  if (fault.kind !== "status") return { answer: fault.kind, applied };
  return { answer: failureReply({ ...fault, message: `An injected fault answered ${fault.status}.` }), applied };
}

/** The fault's answer stands even if the request is refused. */
function runUnheard(action: Action): Reply {
  try {
    return action.run();
  } catch (error) {
    if (error instanceof ServiceError) return failureReply(error);
    throw error;
  }
}
