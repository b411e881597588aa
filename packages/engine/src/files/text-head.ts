import { createReadStream } from "node:fs";
import { pipeline } from "node:stream/promises";
import { createGunzip } from "node:zlib";
import { DataError, messageOf } from "../common/errors.js";
import { NOT_UTF8 } from "../plan/file-source.js";
import type { FoundFile } from "./find-files.js";

const HEAD_BYTES = 64 * 1024;
const TAIL_BYTES = 4096;

export const isGzip = (path: string): boolean => path.endsWith(".gz");

/** At least the first `bytes` of a text file, or all of it, without a byte-order mark. Refuses what is not UTF-8 text. */
export async function readHead(path: string, bytes = HEAD_BYTES): Promise<{ text: string; whole: boolean }> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of chunksOf(path)) {
    chunks.push(chunk);
    length += chunk.length;
    if (length > bytes) break;
  }
  const head = Buffer.concat(chunks);
  const problem = notText(head);
  if (problem) throw new DataError("MALFORMED_RECORD", `${path} ${problem}`);
  return { text: decode(head, path), whole: length <= bytes };
}

/** The end of a file. A gzip file is unpacked to get there, which proves it whole: DuckDB reads a cut one silently. */
export async function readTail(file: FoundFile): Promise<string> {
  let tail = "";
  for await (const chunk of lastChunksOf(file, TAIL_BYTES)) {
    tail = (tail + chunk.subarray(-TAIL_BYTES).toString("latin1")).slice(-TAIL_BYTES);
  }
  return tail;
}

/** At least a file's last `count` bytes. A gzip file can only be read from its start. */
export function lastChunksOf({ path, bytes }: FoundFile, count: number): AsyncGenerator<Buffer> {
  return chunksOf(path, isGzip(path) ? 0 : Math.max(0, bytes - count));
}

/** A file's bytes, unpacked if need be. */
export async function* chunksOf(path: string, start = 0): AsyncGenerator<Buffer> {
  const file = createReadStream(path, { start });
  const gunzip = isGzip(path) ? createGunzip({ chunkSize: HEAD_BYTES }) : undefined;
  // A failure reaches the reader through the last stream.
  if (gunzip) pipeline(file, gunzip).catch(() => undefined);
  try {
    yield* gunzip ?? file;
  } catch (cause) {
    throw new DataError("FILE_ERROR", `Cannot read ${path}: ${messageOf(cause)}`, { cause });
  }
}

function decode(head: Buffer, path: string): string {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(head, { stream: true });
  } catch {
    const line = head.toString().split("\ufffd", 1)[0]!.split("\n").length;
    throw new DataError("MALFORMED_RECORD", `${path}, line ${line}: ${NOT_UTF8}`);
  }
}

function notText(head: Buffer): string | undefined {
  const magic = head.toString("latin1", 0, 4);
  if (magic === "PAR1") return 'is a Parquet file. Read it with the format "parquet".';
  if (magic === "PK\x03\x04") return "is a zip archive or a workbook. Save it as CSV or JSON, in UTF-8.";
  if (magic.startsWith("\x1f\x8b")) return "is compressed with gzip. Give it a name that ends in .gz.";
  if (["\x28\xb5\x2f\xfd", "\xfd7zX", "BZh9"].includes(magic))
    return "is compressed, and not with gzip. Unpack it first.";
  if (/^(\xff\xfe|\xfe\xff)/.test(magic) || magic.includes("\0")) {
    return "is UTF-16 or binary, not UTF-8 text. Save it with the UTF-8 encoding.";
  }
  return undefined;
}
