import { randomUUID } from "node:crypto";
import { appendFileSync } from "node:fs";
import { join } from "node:path";
import { messageOf, UrsidError } from "@ursid/engine/worker";

/**
 * The share of one query of a sync that some documents make up. The engine holds a query's Parquet in memory, and
 * converts 2,048 documents at a time with about ten times their size, so wide ones must come fewer at a time.
 */
export const sliceShare = (bytes: number, documents: number): number =>
  bytes / ((bytes / documents > 2048 ? 8 : 32) * 2 ** 20);

/** Lines, spread over files of about one slice each. */
export class LogFiles {
  readonly paths: string[] = [];
  readonly #folder: string;
  #room = 0;

  constructor(folder: string) {
    this.#folder = folder;
  }

  append(lines: Buffer, count: number): void {
    if (lines.length === 0) return;
    const share = sliceShare(lines.length, count);
    if (share > this.#room) {
      this.paths.push(join(this.#folder, `${randomUUID()}.jsonl`));
      this.#room = 1;
    }
    this.#room -= share;
    try {
      appendFileSync(this.paths.at(-1)!, lines);
    } catch (error) {
      throw new UrsidError("WRITE_FAILED", `Cannot write the mirror: ${messageOf(error)}`);
    }
  }
}
