import { plain } from "../json/exact.js";
import { compareValues, distinctBy } from "../sql/values.js";
import type { Row } from "./paging.js";
import type { Program } from "./program.js";

/** A result, and a key that no other has: its sort values and position, its group, or under DISTINCT itself. */
export interface Keyed {
  readonly key: readonly unknown[];
  readonly text: string;
}

const MIN_UNSORTED = 1000;

/** Ties go by position, backwards if any sort is descending: the SDK counts on that when it resumes a query. */
export function keyOrder({ descending }: Program): (a: readonly unknown[], b: readonly unknown[]) => number {
  const reversesTies = descending.includes(true);
  return (a, b) => {
    for (let i = 0; i < a.length; i++) {
      const order = compareValues(a[i], b[i]);
      if (order !== 0) return (descending[i] ?? reversesTies) ? -order : order;
    }
    return 0;
  };
}

/** Runs a query with ORDER BY, DISTINCT or groups over all its rows. It may leave out results past the first `needed`. */
export function sortResults(program: Program, rows: Iterable<Row>, needed: number): Keyed[] {
  const order = keyOrder(program);
  const isOrdered = program.descending.length > 0 && !program.selection.grouping;
  let results: Keyed[] = [];
  // Sorting early frees memory only if it drops results.
  let room = program.distinct || needed < Infinity ? MIN_UNSORTED : Infinity;
  const settle = () => {
    results.sort((a, b) => order(a.key, b.key));
    if (program.distinct) results = distinctBy(results, ({ text }) => JSON.parse(text));
    results.length = Math.min(results.length, needed);
    room = 2 * results.length + MIN_UNSORTED;
  };
  const add = (key: readonly unknown[]) => {
    const text = program.result();
    if (text === undefined) return;
    results.push({ key: program.distinct && !isOrdered ? [JSON.parse(text)] : key, text });
    if (results.length > room) settle();
  };
  const { frame, selection } = program;
  const groups = selection.grouping?.start();
  for (const row of rows) {
    let index = 0;
    program.scan(row, () => {
      if (groups) groups.add(frame);
      else add([...selection.sortKeys.map((evaluate) => plain(evaluate(frame))), row.position, index++]);
    });
  }
  for (const key of groups?.each(frame) ?? []) add(key);
  settle();
  return results;
}
