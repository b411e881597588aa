import { createReadStream } from "node:fs";
import type { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { createGunzip } from "node:zlib";
import { DataError, messageOf } from "../common/errors.js";

const HEAD_BYTES = 64 * 1024;

/** At least the first `bytes` of a text file, or all of it, without a byte-order mark. Refuses what is not UTF-8 text. */
export async function readHead(path: string, bytes = HEAD_BYTES): Promise<{ text: string; whole: boolean }> {
  const chunks: Buffer[] = [];
  let length = 0;
  try {
    for await (const chunk of open(path)) {
      chunks.push(chunk);
      length += chunk.length;
      if (length > bytes) break;
    }
  } catch (cause) {
    throw new DataError("FILE_ERROR", `Cannot read ${path}: ${messageOf(cause)}`, { cause });
  }
  const head = Buffer.concat(chunks);
  const problem = notText(head);
  if (problem) throw new DataError("MALFORMED_RECORD", `${path} ${problem}`);
  return { text: new TextDecoder().decode(head), whole: length <= bytes };
}

function open(path: string): Readable {
  const file = createReadStream(path);
  if (!path.endsWith(".gz")) return file;
  const gunzip = createGunzip();
  // A failure reaches the reader through the last stream.
  pipeline(file, gunzip).catch(() => undefined);
  return gunzip;
}

function notText(head: Buffer): string | undefined {
  const magic = head.toString("latin1", 0, 4);
  if (magic === "PAR1") return 'is a Parquet file. Read it with the format "parquet".';
  if (magic === "PK\x03\x04") return "is a zip archive or a workbook. Save it as CSV or JSON, in UTF-8.";
  if (magic.startsWith("\x1f\x8b")) return "is compressed with gzip. Give it a name that ends in .gz.";
  if (/^(\xff\xfe|\xfe\xff)/.test(magic) || magic.includes("\0")) {
    return "is UTF-16 or binary, not UTF-8 text. Save it with the UTF-8 encoding.";
  }
  return undefined;
}
