import type { Budget } from "../model/budget.js";
import type { Container } from "../model/container.js";
import type { Range } from "../model/range.js";
import { LIMITS } from "../protocol/limits.js";
import { type Failure, ServiceError, SUBSTATUS, throttled } from "../protocol/service-error.js";
import type { Entry } from "./read-batch.js";
import { type Outcome, Transaction } from "./transaction.js";

export interface BatchResult {
  /** One for each entry. */
  readonly outcomes: readonly Outcome[];
  readonly writes: number;
  /** Set when the budget was spent before the first operation, so that the request is refused whole. */
  readonly refusal?: Failure;
}

/** Failures to give to some entries in place of their outcomes. With `afterApply`, the entry is carried out first. */
export type Injected = readonly ((Failure & { readonly afterApply?: boolean | undefined }) | undefined)[];

const NOT_EXECUTED: Outcome = { status: 424 };
const OUTSIDE_RANGE: Outcome = { status: 410, substatus: SUBSTATUS.rangeGone };
const RESPONSE_TOO_LARGE: Outcome = { status: 413, substatus: SUBSTATUS.responseTooLarge };

/** One request's operations on one range. A point operation is a batch of one. */
export class Batch {
  readonly #range: Range;
  readonly #entries: readonly Entry[];
  readonly #transaction: Transaction;
  readonly #budget: Budget;
  #bytesRead = 0;

  constructor(container: Container, range: Range, entries: readonly Entry[]) {
    this.#range = range;
    this.#entries = entries;
    this.#transaction = new Transaction(container, range);
    this.#budget = container.budgetOf(range);
  }

  /** Applies every operation or none. */
  runAtomic(injected?: Injected): BatchResult {
    if (this.#budget.isSpent) return this.#refuse();
    let outcomes: Outcome[] = [];
    for (const [i, entry] of this.#entries.entries()) {
      const outcome: Outcome = injected?.[i] ?? this.#attempt(entry);
      if (outcome.status >= 400) {
        this.#transaction.discard();
        outcomes = this.#entries.map((other) => (other === entry ? outcome : NOT_EXECUTED));
        break;
      }
      outcomes.push(outcome);
    }
    this.#transaction.commit();
    this.#budget.spend(totalCharge(outcomes));
    return this.#finish(outcomes);
  }

  /** Applies each operation by itself, in order. */
  runBulk(continueOnError: boolean, injected?: Injected): BatchResult {
    if (this.#budget.isSpent && !injected) return this.#refuse();
    const outcomes: Outcome[] = [];
    let rest: Outcome | undefined;
    for (let i = 0; i < this.#entries.length; i++) {
      if (!rest && this.#budget.isSpent) rest = this.#throttleFrom(i);
      const failure = injected?.[i];
      const real = failure && !failure.afterApply ? undefined : (rest ?? this.#attempt(this.#entries[i]!));
      const outcome: Outcome = failure ? { ...failure, charge: real?.charge ?? 0 } : real!;
      this.#transaction.commit();
      this.#budget.spend(outcome.charge ?? 0);
      if (outcome.status >= 400 && !continueOnError) rest ??= NOT_EXECUTED;
      outcomes.push(outcome);
    }
    return this.#finish(outcomes);
  }

  #attempt({ operation }: Entry): Outcome {
    if (operation instanceof ServiceError) return operation;
    if (!this.#range.holds(operation.address.epk)) return OUTSIDE_RANGE;
    const outcome = this.#transaction.run(operation);
    if (operation.type !== "Read" || outcome.status !== 200) return outcome;
    this.#bytesRead += outcome.document!.body.length;
    return this.#bytesRead > LIMITS.responseBytes ? RESPONSE_TOO_LARGE : outcome;
  }

  /** Prices the remaining operations by a dry run, so that a client that waits as told can afford them all. */
  #throttleFrom(index: number): Failure {
    const charge = totalCharge(this.#entries.slice(index).map((entry) => this.#attempt(entry)));
    this.#transaction.discard();
    return throttled(this.#budget.retryAfterMs(charge));
  }

  #refuse(): BatchResult {
    return { outcomes: [], writes: 0, refusal: this.#throttleFrom(0) };
  }

  #finish(outcomes: readonly Outcome[]): BatchResult {
    this.#transaction.finish();
    return { outcomes, writes: this.#transaction.writes };
  }
}

export function totalCharge(outcomes: readonly Outcome[]): number {
  return outcomes.reduce((sum, { charge = 0 }) => sum + charge, 0);
}
