import type { JsonObject } from "../../json/values.js";

/** What a parameter takes. `value` is anything but undefined. */
export interface Accepted {
  string: string;
  number: number;
  integer: number;
  boolean: boolean;
  array: unknown[];
  object: JsonObject;
  value: unknown;
  any: unknown;
}

export type Kind = keyof Accepted;
/** `?` marks an optional parameter, and `*` a last one that repeats any number of times. */
export type Parameter = Kind | `${Kind}?` | `${Kind}*`;

type Arguments<P> = P extends readonly [infer Head, ...infer Tail]
  ? Head extends Kind
    ? [Accepted[Head], ...Arguments<Tail>]
    : Head extends `${infer K extends Kind}?`
      ? [Accepted[K] | undefined, ...Arguments<Tail>]
      : Head extends `${infer K extends Kind}*`
        ? Accepted[K][]
        : never
  : [];

/** A scalar function. An argument that its parameter does not take makes the result undefined, without a call. */
export interface Definition {
  readonly parameters: readonly Parameter[];
  readonly run: (...args: never[]) => unknown;
  /** Whether `run` is given the time, in epoch milliseconds, as its one argument. */
  readonly readsClock?: boolean;
}

export function define<const P extends readonly Parameter[]>(
  parameters: P,
  run: (...args: Arguments<P> & unknown[]) => unknown,
): Definition {
  return { parameters, run: run as never };
}
