import { spawn } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { startEmulator } from "ursid/emulator";
import { COSMOS_KEY, type Conditions, measure } from "../measure.js";
import { printRow, printTarget, whole } from "../print.js";
import type { Bench } from "../suite.js";
import { megabytes, ordersFile, printHeading, printRun, rate, script } from "../write-runs.js";

const THROUGHPUT = 10_000;
const FULL_SECONDS = 20;
/** No write costs less, so the rows are sure to outlast the measurement. */
const LEAST_RU_PER_ROW = 5.5;

/** The percentages of the RU/s that a program uses, and of its operations that are throttled, from its first charge on. */
async function fill(
  name: string,
  program: readonly string[],
  seconds: number,
): Promise<{ used: number; throttled: number }> {
  const cosmos = await startEmulator({ key: COSMOS_KEY, replyDelayMs: 10 });
  await cosmos.createContainer({
    database: "shop",
    container: "orders",
    partitionKey: "/pk",
    physicalPartitions: 4,
    throughput: THROUGHPUT,
  });
  const child = spawn(process.execPath, program, {
    env: { ...process.env, COSMOS_KEY, COSMOS_ENDPOINT: cosmos.endpoint },
    stdio: "inherit",
  });
  const ended = once(child, "exit");
  const stats = () => cosmos.stats("shop", "orders");
  try {
    while (stats().requestCharge === 0 && child.exitCode === null) await sleep(2);
    const started = performance.now();
    await sleep(seconds * 1000);
    if (child.exitCode !== null) throw new Error(`${name} ended early, with code ${child.exitCode}.`);
    const { requestCharge, throttled, operations } = stats();
    // An idle container has a second's worth saved up, which is on offer too.
    const offered = THROUGHPUT * (1 + (performance.now() - started) / 1000);
    const shares = { used: (100 * requestCharge) / offered, throttled: (100 * throttled) / operations };
    printRow(name, shares.used.toFixed(1), shares.throttled.toFixed(1));
    return shares;
  } finally {
    child.kill();
    await ended;
    await cosmos.close();
  }
}

/** Writes where RU/s, round trips or the number of ranges are the limit. */
export async function run({ rows, folder }: Bench): Promise<void> {
  const [ours, sdk] = [script("library"), script("execute-bulk")];
  const seconds = Math.max(2, Math.min(FULL_SECONDS, (FULL_SECONDS * rows) / 1e6));
  const plenty = await ordersFile(folder, Math.ceil((2 * THROUGHPUT * (seconds + 1)) / LEAST_RU_PER_ROW));
  console.log(`\n${seconds} s at ${whole(THROUGHPUT)} RU/s over 4 ranges, with replies after 10 ms`);
  printRow("", "% RU/s used", "% throttled");
  const filled = await fill("Ursid script", ours(plenty), seconds);
  await fill("executeBulkOperations", [...sdk(plenty), "lossy"], seconds);

  const file = await ordersFile(folder, rows);
  const time = async (name: string, program: string[], conditions: Conditions) =>
    printRun(name, await measure(program, "emulator", rows, conditions));
  printHeading(`${whole(rows)} rows into the emulator, with unlimited RU/s and replies after 30 ms`);
  const distant = await time("Ursid script", ours(file), { replyDelayMs: 30 });
  const distantSdk = await time("executeBulkOperations", sdk(file), { replyDelayMs: 30 });
  printHeading(`${whole(rows)} rows into the emulator, by the number of ranges`);
  const few = await time("Ursid script, 4", ours(file), { ranges: 4 });
  const many = await time("Ursid script, 500", ours(file), { ranges: 500 });

  console.log("\nTargets");
  printTarget("% of the provisioned RU/s used", filled.used, "at least", 95);
  printTarget("% of operations throttled", filled.throttled, "under", 10);
  printTarget("× executeBulkOperations, with 30 ms replies", rate(distant) / rate(distantSdk), "at least", 5);
  printTarget("% of the documents/s of 4 ranges, with 500", (100 * rate(many)) / rate(few), "at least", 60);
  printTarget("peak MB, with 500 ranges", megabytes(many), "under", 1024);
}
