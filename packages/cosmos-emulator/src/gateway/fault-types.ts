interface FaultSchedule {
  /** The requests that it applies to, `"documents"` by default. Query plans count as metadata. */
  readonly on?: "documents" | "metadata" | undefined;
  /** How many matching requests to pass over first, 0 by default. */
  readonly skip?: number | undefined;
  /** How many requests to hit, 1 by default. May be `Infinity`. */
  readonly times?: number | undefined;
}

interface FaultStatus {
  /** From 400 to 599. */
  readonly status: number;
  readonly substatus?: number | undefined;
  readonly retryAfterMs?: number | undefined;
}

interface FaultTiming {
  /** Carry the request out first, so that the client cannot know whether it was applied. */
  readonly afterApply?: boolean | undefined;
}

/** Answers the whole request with a status. */
interface StatusFault extends FaultSchedule, FaultStatus, FaultTiming {
  readonly kind: "status";
}

/** Gives a status to some entries of a bulk request, and does not apply them. */
interface ItemsFault extends FaultSchedule, FaultStatus {
  readonly kind: "items";
  /** Picks the entries. A request in which it picks none does not match the fault. */
  readonly where: (operation: { readonly index: number; readonly id: string }) => boolean;
}

/** Destroys the socket. */
interface ResetFault extends FaultSchedule, FaultTiming {
  readonly kind: "reset";
}

/** Never answers. */
interface HangFault extends FaultSchedule, FaultTiming {
  readonly kind: "hang";
}

/** Splits the range that the request addresses, by id or by key, and answers 410/1002. */
interface SplitFault extends FaultSchedule {
  readonly kind: "split";
}

/** A failure for `Emulator.injectFault` to cause. */
export type Fault = StatusFault | ItemsFault | ResetFault | HangFault | SplitFault;

/** An injected fault. */
export interface FaultHandle {
  /** How many requests it has hit so far. */
  readonly hits: number;
  /** Withdraws it. Requests that it has left hanging stay so. */
  remove(): void;
}
