import type { DataType } from "@ursid/engine";
import { exactText, sameValue, type Tolerance } from "./same-value.js";

export type Values = readonly unknown[];

/** A row that is wrong, missing or unexpected. `position` is set when order matters. */
export interface Difference {
  readonly actual: Values | undefined;
  readonly expected: Values | undefined;
  readonly position?: number;
}

/** Compares rows whose columns have these types. */
export class RowMatcher {
  readonly #types: readonly DataType[];
  readonly #tolerance: Tolerance;

  constructor(types: readonly DataType[], tolerance: Tolerance) {
    this.#types = types;
    this.#tolerance = tolerance;
  }

  /** The positions of the columns in which two rows differ. */
  differing(actual: Values, expected: Values): number[] {
    return [...this.#types.keys()].filter(
      (at) => !sameValue(actual[at], expected[at], this.#types[at]!, this.#tolerance),
    );
  }

  inOrder(actual: readonly Values[], expected: readonly Values[]): Difference[] {
    return [...(actual.length > expected.length ? actual : expected).keys()]
      .map((position) => ({ actual: actual[position], expected: expected[position], position }))
      .filter((pair) => !pair.actual || !pair.expected || this.differing(pair.actual, pair.expected).length > 0);
  }

  /** The rows of each side that have no equal on the other. Repeated rows count each time. */
  unmatched(actual: readonly Values[], expected: readonly Values[]): [actual: Values[], expected: Values[]] {
    // Rows can only be equal if they agree exactly on these.
    const exact = [...this.#types.keys()].filter((at) => !/float|double|decimal|struct</.test(String(this.#types[at])));
    const keyOf = (row: Values) => exactText(exact.map((at) => row[at]));
    const waiting = new Map<string, Values[]>();
    // Taking both sides in the order of their numbers gives each row its nearest.
    for (const row of actual.toSorted(compareRows).reverse()) {
      const key = keyOf(row);
      if (!waiting.get(key)?.push(row)) waiting.set(key, [row]);
    }
    const missing = new Set<Values>();
    for (const row of expected.toSorted(compareRows)) {
      const candidates = waiting.get(keyOf(row)) ?? [];
      const index = candidates.findLastIndex((candidate) => this.differing(candidate, row).length === 0);
      if (index < 0) missing.add(row);
      else candidates.splice(index, 1);
    }
    const unexpected = new Set([...waiting.values()].flat());
    return [actual.filter((row) => unexpected.has(row)), expected.filter((row) => missing.has(row))];
  }

  /** Up to `limit` differences. A missing row is shown beside the unexpected one that is most like it, if any is. */
  pair(unexpected: readonly Values[], missing: readonly Values[], limit: number): Difference[] {
    const left = [...unexpected];
    const pairs = missing.slice(0, limit).map((expected): Difference => {
      const distances = left.map((row) => this.differing(row, expected).length);
      const least = distances.reduce((a, b) => Math.min(a, b), Infinity);
      const alike = least <= Math.max(1, this.#types.length / 2);
      return { expected, actual: alike ? left.splice(distances.indexOf(least), 1)[0] : undefined };
    });
    return [...pairs, ...left.slice(0, limit - pairs.length).map((actual) => ({ actual, expected: undefined }))];
  }
}

function compareRows(a: Values, b: Values): number {
  for (const [at, value] of a.entries()) {
    const order = (typeof value === "number" ? value || 0 : 0) - (typeof b[at] === "number" ? b[at] || 0 : 0);
    if (order) return order;
  }
  return 0;
}
