import { fork } from "node:child_process";
import { once } from "node:events";
import { createReadStream, rmSync } from "node:fs";
import { createInterface } from "node:readline";
import { type Measurement, runProgram } from "../measure.js";
import { orderOf } from "./documents.js";

const COSMOS_KEY = Buffer.from("benchmark").toString("base64");
const CHECK_EVERY = 997;

/** Runs a program that exports `rows` documents to `file`, and fails unless each is there exactly once. */
export async function measureExport(program: readonly string[], file: string, rows: number): Promise<Measurement> {
  const { COSMOS_CONNECTION_STRING: _, ...inherited } = process.env;
  const server = fork(new URL("./replaying-endpoint.js", import.meta.url), [String(rows)]);
  const ended = once(server, "exit");
  try {
    const crash = ended.then(([code]) => Promise.reject(new Error(`The replaying endpoint ended with code ${code}.`)));
    const [COSMOS_ENDPOINT] = await Promise.race([once(server, "message"), crash]);
    const measured = await runProgram(program, { ...inherited, COSMOS_KEY, COSMOS_ENDPOINT });
    await checkLines(file, rows);
    return { rows, ...measured };
  } finally {
    server.kill();
    await ended;
    rmSync(file, { force: true });
  }
}

async function checkLines(file: string, rows: number): Promise<void> {
  const seen = new Uint8Array(rows);
  let lines = 0;
  const input = createInterface(createReadStream(file, { encoding: "latin1", highWaterMark: 2 ** 20 }));
  let wrong: string | undefined;
  input.on("line", (line) => {
    const id = line.slice('{"id":"'.length, line.indexOf('",'));
    seen[Number(id)] = 1;
    if (lines++ % CHECK_EVERY === 0 && line !== JSON.stringify({ ...orderOf(Number(id) % 1000), id })) wrong = line;
  });
  await once(input, "close");
  if (wrong !== undefined) throw new Error(`A document changed on its way to ${file}: ${wrong}`);
  if (lines !== rows || seen.includes(0)) throw new Error(`${file} has ${lines} lines, and not each of ${rows} ids.`);
}
