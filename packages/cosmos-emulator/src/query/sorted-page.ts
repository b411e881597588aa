import { partitionPoint } from "../search.js";
import { readKeyToken, writeKeyToken } from "./key-token.js";
import { type Page, PageRows, type Paging, type Row } from "./paging.js";
import type { Program } from "./program.js";
import { type Keyed, keyOrder, sortResults } from "./sort-results.js";

/** Holds a query's sorted results from one page to the next, so that they are not sorted for each. */
export interface Shelf {
  take(): readonly Keyed[] | undefined;
  keep(results: readonly Keyed[]): void;
}

/** A page of a query with ORDER BY, DISTINCT or groups. The first pays for the scan, and later ones for their size. */
export function sortedPage(program: Program, rows: Iterable<Row>, paging: Paging, shelf: Shelf | undefined): Page {
  const resumed = paging.continuation === undefined ? undefined : readKeyToken(paging.continuation);
  let scannedBytes = 0;
  function* counted(): Iterable<Row> {
    for (const row of rows) {
      scannedBytes += row.bytes;
      yield row;
    }
  }
  // After writes, any number of results may come before the key to resume from.
  const needed = resumed ? Infinity : program.offset + program.limit;
  const results = (resumed && shelf?.take()) ?? sortResults(program, counted(), needed);
  const order = keyOrder(program);
  const start = resumed
    ? partitionPoint(results.length, (i) => order(results[i]!.key, resumed.lastKey) > 0)
    : program.offset;
  const given = resumed?.count ?? 0;
  const end = Math.min(results.length, start + program.limit - given);
  const page = new PageRows(paging.maxItems);
  let at = start;
  while (at < end && page.add(results[at]!.text)) at++;
  const filled = { rows: page.texts, scannedBytes: resumed ? page.bytes : scannedBytes };
  if (at >= end) return filled;
  shelf?.keep(results);
  return { ...filled, continuation: writeKeyToken({ count: given + at - start, lastKey: results[at - 1]!.key }) };
}
