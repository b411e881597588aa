import { jsonText } from "@ursid/engine";
import { type DataFrame, functions as F } from "../../index.js";

const CHUNK_LENGTH = 64 * 1024;

/** Prints every row as a line of JSON, no faster than the reader takes them, and stops when the reader has gone. */
export async function printJsonLines(frame: DataFrame): Promise<void> {
  const write = (text: string) => new Promise<boolean>((done) => process.stdout.write(text, (error) => done(!error)));
  const lines = frame.select(jsonText.encode(F.struct("*")).alias("line"));
  let chunk = "";
  for await (const { line } of lines.toLocalIterator()) {
    chunk += `${line}\n`;
    if (chunk.length < CHUNK_LENGTH) continue;
    if (!(await write(chunk))) return;
    chunk = "";
  }
  await write(chunk);
}
