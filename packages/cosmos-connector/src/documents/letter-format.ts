import { format, parse } from "node:path";
import type { StructType } from "@ursid/engine";

/** The first property of every line of a dead-letter file. Its value is the format's version. */
export const LETTER_MARK = "ursidDeadLetter";
export const LETTER_VERSION = 1;

export const LETTER_ADVICE = "Load the dead-letter file by itself, or read it with readDeadLetters";

/** A line's `strategy`: what a job must be to send its row again. */
export function letterStrategy(strategy: string, mode: string, hasResults: boolean): string {
  return hasResults ? "writeTransactionalBatch" : mode === "atomic" ? "transactional" : strategy;
}

/** Whether a frame of JSON text is one that `readDeadLetters` made, whose other columns are not its documents'. */
export const areLetters = (schema: StructType): boolean =>
  ["statusCode", "strategy"].every((name) => schema.fieldNames().includes(name));

/** A dead-letter file, and the one beside it for rows of unknown outcome. */
export function letterPaths(path: string): string[] {
  const { dir, name, ext } = parse(path);
  return [path, format({ dir, name: `${name}.unknown`, ext })];
}
