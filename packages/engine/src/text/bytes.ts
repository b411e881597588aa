import { createReadStream } from "node:fs";
import { pipeline } from "node:stream/promises";
import { createGunzip } from "node:zlib";
import { DataError, messageOf } from "../common/errors.js";
import { MAX_RECORD_BYTES } from "../plan/file-source.js";

const CHUNK_BYTES = 256 * 1024;
const LINE_FEED = 10;

export interface StoredFile {
  readonly path: string;
  readonly gzip: boolean;
  readonly signal?: AbortSignal | undefined;
}

/** A file's bytes, unpacked if need be. Reading a gzip file to its end proves it whole, which DuckDB does not check. */
export async function* chunksOf({ path, gzip, signal }: StoredFile): AsyncGenerator<Buffer> {
  const file = createReadStream(path, { highWaterMark: CHUNK_BYTES });
  const gunzip = gzip ? createGunzip({ chunkSize: CHUNK_BYTES }) : undefined;
  // A failure reaches the reader through the last stream.
  if (gunzip) pipeline(file, gunzip).catch(() => undefined);
  try {
    for await (const chunk of gunzip ?? file) {
      signal?.throwIfAborted();
      yield chunk;
    }
  } catch (cause) {
    signal?.throwIfAborted();
    throw new DataError("FILE_ERROR", `Cannot read ${path}: ${messageOf(cause)}`, { cause });
  }
}

/** At least the first `count` bytes, or all of them. */
export async function firstBytes(file: StoredFile, count: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of chunksOf(file)) {
    chunks.push(chunk);
    length += chunk.length;
    if (length >= count) break;
  }
  return Buffer.concat(chunks);
}

/** The bytes in pieces of whole lines. A line over the limit of a record is cut, between two characters of UTF-8. */
export async function* linesOf(file: StoredFile): AsyncGenerator<Buffer> {
  let [held, heldBytes] = [[] as Buffer[], 0];
  for await (const chunk of chunksOf(file)) {
    const first = chunk.indexOf(LINE_FEED) + 1 || (heldBytes > MAX_RECORD_BYTES ? characterStart(chunk) : -1);
    if (first < 0) {
      held.push(chunk);
      heldBytes += chunk.length;
      continue;
    }
    const last = Math.max(first, chunk.lastIndexOf(LINE_FEED) + 1);
    yield Buffer.concat([...held, chunk.subarray(0, first)]);
    yield chunk.subarray(first, last);
    [held, heldBytes] = [[chunk.subarray(last)], chunk.length - last];
  }
  yield Buffer.concat(held);
}

const characterStart = (chunk: Buffer) =>
  Math.max(
    0,
    chunk.findIndex((byte) => byte >> 6 !== 2),
  );
