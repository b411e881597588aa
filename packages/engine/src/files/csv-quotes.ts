import { DataError } from "../common/errors.js";
import type { Dialect } from "./csv-header.js";
import { chunksOf } from "./text-head.js";

const [LINE_FEED, RETURN, SPACE, END_OF_BYTE_ORDER_MARK] = [10, 13, 32, 0xbf];

/** Refuses a file that ends inside quotes. Reading with one thread, DuckDB silently drops all from that row on. */
export async function checkQuotesClose(path: string, dialect: Dialect): Promise<void> {
  const quote = dialect.quote.charCodeAt(0);
  const escaper = dialect.escape.charCodeAt(0);
  const sep = Buffer.from(dialect.sep).at(-1);
  let [line, openedAt, offset] = [1, 0, 0];
  let [mayOpen, escaped, spaced] = [true, false, false];
  for await (const chunk of chunksOf(path)) {
    for (let at = 0; at < chunk.length; at++) {
      const byte = chunk[at];
      if (byte === LINE_FEED) line++;
      if (escaped) escaped = false;
      else if (openedAt > 0) {
        // A doubled quote closes the value and opens it again.
        if (byte === quote) openedAt = 0;
        else escaped = byte === escaper;
        mayOpen = escaper === quote;
      } else if (byte === quote && mayOpen) openedAt = line;
      else if (byte === sep || byte === LINE_FEED || byte === RETURN) mayOpen = true;
      else if (byte !== SPACE || spaced) mayOpen = offset + at === 2 && byte === END_OF_BYTE_ORDER_MARK;
      // One space may come before an opening quote.
      spaced = byte === SPACE;
    }
    offset += chunk.length;
  }
  if (openedAt > 0) throw new DataError("MALFORMED_RECORD", `${path}, line ${openedAt}: a quote is never closed.`);
}
