interface FaultSchedule {
  /** The requests that it applies to, `"documents"` by default. Query plans count as metadata. */
  readonly on?: "documents" | "metadata" | undefined;
  /** Only requests to the container of this name. */
  readonly container?: string | undefined;
  /** Only requests to the range of this id. */
  readonly range?: string | undefined;
  /** How many matching requests to pass over first, 0 by default. */
  readonly skip?: number | undefined;
  /** How many requests to hit, by default 1, or `Infinity` with a `rate`. */
  readonly times?: number | undefined;
  /** The chance, from 0 to 1, that a matching request is hit; for an `items` fault, that an entry is. */
  readonly rate?: number | undefined;
  /** Makes the draws of `rate` differ. The same seed and the same requests give the same hits. */
  readonly seed?: number | undefined;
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

/**
 * Gives a status to some entries of a bulk request. An atomic batch fails at the first of them and is rolled back,
 * so `afterApply` passes those over.
 */
interface ItemsFault extends FaultSchedule, FaultStatus, FaultTiming {
  readonly kind: "items";
  /** Picks the entries; needed unless there is a `rate`. A request in which it picks none does not match the fault. */
  readonly where?: ((operation: { readonly index: number; readonly id: string }) => boolean) | undefined;
}

/** Destroys the socket. */
interface ResetFault extends FaultSchedule, FaultTiming {
  readonly kind: "reset";
}

/** Never answers. */
interface HangFault extends FaultSchedule, FaultTiming {
  readonly kind: "hang";
}

/** Carries the request out, and holds its answer back. */
interface DelayFault extends FaultSchedule {
  readonly kind: "delay";
  readonly ms: number;
}

/** Splits the range that the request addresses, by id or by key, and answers 410/1002. */
interface SplitFault extends FaultSchedule {
  readonly kind: "split";
}

/** A failure for `Emulator.injectFault` to cause. */
export type Fault = StatusFault | ItemsFault | ResetFault | HangFault | DelayFault | SplitFault;

/** An injected fault. */
export interface FaultHandle {
  /** How many requests it has hit so far. */
  readonly hits: number;
  /** Withdraws it. Requests that it has left hanging stay so. */
  remove(): void;
}
