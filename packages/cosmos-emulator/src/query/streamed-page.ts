import { badContinuation, type Page, PageRows, type Paging, type Row } from "./paging.js";
import type { Program } from "./program.js";

// The last position that is done with; then, if needed, how many results the next has given, and the query in all.
const CONTINUATION = /^(\d{1,14})(?:\.(\d{1,14})\.(\d{1,14}))?$/;

/** A page of a query that can answer row by row. It reads no further than the first result of the next page. */
export function streamedPage(program: Program, rowsAfter: (position: number) => Iterable<Row>, paging: Paging): Page {
  const match = CONTINUATION.exec(paging.continuation ?? "0");
  if (!match) throw badContinuation();
  const [after, given] = [Number(match[1]), Number(match[2] ?? 0)];
  const end = program.offset + program.limit;
  const page = new PageRows(paging.maxItems);
  let count = Number(match[3] ?? 0);
  let scannedBytes = 0;
  const results: string[] = [];
  const collect = () => {
    const text = program.result();
    if (text !== undefined) results.push(text);
  };
  for (const row of rowsAfter(after)) {
    if (count >= end) break;
    results.length = 0;
    program.scan(row, collect);
    for (let i = row.position === after + 1 ? given : 0; i < results.length && count < end; i++, count++) {
      if (count < program.offset || page.add(results[i]!)) continue;
      const progress = i === 0 && end === Infinity ? "" : `.${i}.${count}`;
      return { rows: page.texts, continuation: `${row.position - 1}${progress}`, scannedBytes };
    }
    scannedBytes += row.bytes;
  }
  return { rows: page.texts, scannedBytes };
}
