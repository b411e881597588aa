// Runs on a worker. To the scheduler, a user's function is one more reader of pages.
import { rmSync } from "node:fs";
import { InputLines } from "./input-lines.js";
import type { Job } from "./job.js";
import { runMapper } from "./run-mapper.js";
import { runUdfs } from "./run-udfs.js";

const PAGE_CHARACTERS = 256 * 1024;

// A slow function still shows its first rows soon, and hears of a cancellation.
const PAGE_MS = 100;

export async function* readPartition(
  path: string | undefined,
  job: Job,
  { partitionId, signal }: { partitionId: number; signal: AbortSignal },
): AsyncGenerator<Uint8Array> {
  const lines = new InputLines(path, signal);
  try {
    let [page, started] = ["", Date.now()];
    for await (const record of job.mode === "udf" ? runUdfs(job, lines) : runMapper(job, lines, partitionId)) {
      page += page === "" ? record : `,${record}`;
      if (page.length < PAGE_CHARACTERS && Date.now() - started < PAGE_MS) continue;
      yield Buffer.from(`[${page}]`);
      [page, started] = ["", Date.now()];
    }
    yield Buffer.from(`[${page}]`);
  } finally {
    lines.close();
    if (path !== undefined) rmSync(path, { force: true });
  }
}
