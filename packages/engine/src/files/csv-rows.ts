// DuckDB silently drops a last row that never closes its quote, or that is far too long. These refuse such files.
import { DataError } from "../common/errors.js";
import { MAX_RECORD_BYTES, TOO_LONG } from "../plan/file-source.js";
import type { Dialect } from "./csv-header.js";
import type { FoundFile } from "./find-files.js";
import { chunksOf, isGzip, lastChunksOf } from "./text-head.js";

const [LINE_FEED, RETURN, SPACE, END_OF_BYTE_ORDER_MARK] = [10, 13, 32, 0xbf];

/** Looks at the end of a file only. A gzip file is unpacked to get there, which also proves it whole. */
export async function checkLastLine(file: FoundFile): Promise<void> {
  const { path, bytes } = file;
  if (bytes <= MAX_RECORD_BYTES && !isGzip(path)) return;
  let [current, lastEnded] = [0, 0];
  for await (const chunk of lastChunksOf(file, MAX_RECORD_BYTES + 3)) {
    let end = chunk.length;
    while (chunk[end - 1] === LINE_FEED || chunk[end - 1] === RETURN) end--;
    const text = chunk.subarray(0, end);
    const lineBreak = Math.max(text.lastIndexOf(LINE_FEED), text.lastIndexOf(RETURN));
    current = lineBreak < 0 ? current + end : end - lineBreak - 1;
    if (end < chunk.length) [current, lastEnded] = [0, current || lastEnded];
  }
  if ((current || lastEnded) > MAX_RECORD_BYTES)
    throw new DataError("MALFORMED_RECORD", `${path}: the last row ${TOO_LONG}.`);
}

/** Follows the quotes through the whole file. */
export async function checkRows(path: string, dialect: Dialect): Promise<void> {
  const quote = dialect.quote.charCodeAt(0);
  const escaper = dialect.escape.charCodeAt(0);
  const sep = Buffer.from(dialect.sep).at(-1);
  let [line, openedAt, offset, rowStart, rowLine] = [1, 0, 0, 0, 1];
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
      if (openedAt === 0 && (byte === LINE_FEED || byte === RETURN)) [rowStart, rowLine] = [offset + at, line];
      // One space may come before an opening quote.
      spaced = byte === SPACE;
    }
    offset += chunk.length;
    if (offset - rowStart > MAX_RECORD_BYTES + 1) {
      throw new DataError(
        "MALFORMED_RECORD",
        `${path}, line ${rowLine}: the row ${TOO_LONG}, or a quote is never closed.`,
      );
    }
  }
  if (openedAt > 0) throw new DataError("MALFORMED_RECORD", `${path}, line ${openedAt}: a quote is never closed.`);
}
