import { execFile } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { type Emulator, startEmulator } from "ursid/emulator";
import { printRow, printTarget, whole } from "../print.js";
import type { BudgetJob } from "../programs/budget-job.js";
import type { Bench } from "../suite.js";

const BUDGET = 5000;
const FULL_SECONDS = 30;
/** No write costs less, so the rows are sure to outlast the measurement. */
const LEAST_RU_PER_ROW = 5.5;
const PROGRAM = fileURLToPath(new URL("../programs/budget-job.js", import.meta.url));
const CONTROL = "spark.cosmos.throughputControl.";

interface Scenario {
  readonly name: string;
  readonly tolerance: number;
  /** Each process's part of the rows, and when it starts, as a part of the time. */
  readonly processes: readonly { readonly part: number; readonly startsAt: number }[];
  readonly smallPart?: number;
}

const ALONE = [{ part: 1, startsAt: 0 }];

const SCENARIOS: readonly Scenario[] = [
  { name: "even partitions", tolerance: 3, processes: ALONE },
  { name: "uneven partitions", tolerance: 3, processes: ALONE, smallPart: 0.05 },
  // The second joins late and the first leaves early, so both hand-overs are measured.
  {
    name: "two processes",
    tolerance: 5,
    processes: [
      { part: 0.4, startsAt: 0 },
      { part: 0.6, startsAt: 0.15 },
    ],
  },
];

/** The RU/s that the emulator charges, from its first charge on. */
async function chargeRate(cosmos: Emulator, seconds: number, signal: AbortSignal): Promise<number> {
  const charged = () => cosmos.stats("db", "c").requestCharge;
  while (charged() === 0) await sleep(5, undefined, { signal });
  const started = performance.now();
  await sleep(seconds * 1000, undefined, { signal });
  return (1000 * charged()) / (performance.now() - started);
}

async function measure({ name, processes, smallPart }: Scenario, seconds: number): Promise<number> {
  const cosmos = await startEmulator({ replyDelayMs: 10 });
  const ended = new AbortController();
  try {
    await cosmos.createContainer({ database: "db", container: "c", partitionKey: "/id", physicalPartitions: 4 });
    await cosmos.createContainer({ database: "db", container: "control", partitionKey: "/groupId", defaultTtl: -1 });
    const global = { [`${CONTROL}globalControl.database`]: "db", [`${CONTROL}globalControl.container`]: "control" };
    const options = {
      ...cosmos.options("db", "c"),
      [`${CONTROL}enabled`]: true,
      [`${CONTROL}name`]: "bench",
      [`${CONTROL}targetThroughput`]: BUDGET,
      ...(processes.length > 1 && global),
    };
    const rowsInAll = Math.ceil((BUDGET * (seconds + 1)) / LEAST_RU_PER_ROW);
    const jobs = processes.map(async ({ part, startsAt }, index) => {
      const job: BudgetJob = { firstId: index * rowsInAll, rows: Math.ceil(rowsInAll * part), smallPart, options };
      await sleep(startsAt * seconds * 1000, undefined, { signal: ended.signal });
      await promisify(execFile)(process.execPath, [PROGRAM, JSON.stringify(job)], { signal: ended.signal });
      return job.rows;
    });
    const [rate, ...counts] = await Promise.all([chargeRate(cosmos, seconds, ended.signal), ...jobs]);
    const sent = counts.reduce((sum, count) => sum + count);
    const [writes, stored] = [cosmos.stats("db", "c").writes, await cosmos.count("db", "c")];
    if (writes === sent && stored === sent) return rate;
    throw new Error(`With ${name}, ${sent} rows became ${writes} writes of ${stored} documents.`);
  } finally {
    ended.abort();
    await cosmos.close();
  }
}

/** How closely a budget is held. The jobs mostly wait, so they run side by side, each with an emulator of its own. */
export async function run({ rows }: Bench): Promise<void> {
  const seconds = Math.max(3, FULL_SECONDS * Math.min(1, rows / 1e6));
  const rates = await Promise.all(SCENARIOS.map((scenario) => measure(scenario, seconds)));
  console.log(`\nA budget of ${whole(BUDGET)} RU/s over ${whole(seconds)} s, with 10 ms replies`);
  printRow("", "RU/s");
  for (const [index, { name }] of SCENARIOS.entries()) printRow(name, whole(rates[index]!));
  console.log("\nTargets for the budget");
  for (const [index, { name, tolerance }] of SCENARIOS.entries()) {
    printTarget(`% off, with ${name}`, 100 * Math.abs(rates[index]! / BUDGET - 1), "under", tolerance);
  }
}
