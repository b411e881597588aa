import { appendFileSync, closeSync, fstatSync, fsyncSync, mkdirSync, openSync, readSync } from "node:fs";
import { dirname } from "node:path";
import { messageOf, UrsidError } from "@ursid/engine";

const NEW_LINE = 10;

/** A dead-letter file. It is only ever added to, so that the rows of an earlier job are not lost. */
export class LetterFile {
  readonly path: string;
  #file: number | undefined;

  constructor(path: string) {
    this.path = path;
  }

  /** Makes the file if it is missing. */
  open(): void {
    this.#guard(() => {
      mkdirSync(dirname(this.path), { recursive: true });
      this.#file = openSync(this.path, "a+");
      const { size } = fstatSync(this.#file);
      const last = Buffer.of(NEW_LINE);
      if (size > 0) readSync(this.#file, last, 0, 1, size - 1);
      // A job that was killed can leave half a line.
      if (last[0] !== NEW_LINE) appendFileSync(this.#file, "\n");
    });
  }

  add(lines: readonly string[]): void {
    if (lines.length === 0) return;
    if (this.#file === undefined) this.open();
    this.#guard(() => appendFileSync(this.#file!, lines.join("")));
  }

  close(): void {
    const file = this.#file;
    this.#file = undefined;
    if (file === undefined) return;
    this.#guard(() => {
      if (fstatSync(file).isFile()) fsyncSync(file);
      closeSync(file);
    });
  }

  #guard(work: () => void): void {
    try {
      work();
    } catch (error) {
      throw new UrsidError("DEAD_LETTER_FAILED", `Cannot write the dead-letter file ${this.path}: ${messageOf(error)}`);
    }
  }
}
