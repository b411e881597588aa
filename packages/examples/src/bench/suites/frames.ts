import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Contender } from "../frames/contender.js";
import { flightFiles } from "../frames/flight-files.js";
import { largeSort } from "../frames/large-sort.js";
import { QUERIES, type QueryName } from "../frames/serve.js";
import { printRow, printTarget, whole } from "../print.js";
import type { Bench } from "../suite.js";

/** The fastest run of each query, in seconds. Infinity is over the limit. */
type Times = Record<QueryName, number>;

interface Rules {
  readonly limitSeconds: number;
  /** Each query runs at least so often, and up to `MOST_RUNS` times while its time lasts. */
  readonly leastRuns: number;
}

const MOST_RUNS = 30;
const SECONDS_PER_QUERY = 3;
const PATIENT: Rules = { limitSeconds: 120, leastRuns: 3 };
const IMPATIENT: Rules = { limitSeconds: 5, leastRuns: 1 };

const at = (path: string) => fileURLToPath(new URL(path, import.meta.url));

function sparkPython(): string | undefined {
  const folder = process.env.URSID_SPARK_VENV ?? at("../../../../../.spark-venv");
  return ["bin/python", "Scripts/python.exe"].map((path) => join(folder, path)).find(existsSync);
}

/** Runs contenders in turn, since a machine's speed drifts, and checks each answer against the first. */
async function race(contenders: Record<string, Contender>, rules: Rules, answers: Map<QueryName, string>) {
  const entries = Object.entries(contenders).map(([name, contender]) => ({ name, contender, times: {} as Times }));
  try {
    for (const query of QUERIES) {
      let spent = 0;
      for (let runs = 0; runs < rules.leastRuns || (runs < MOST_RUNS && spent < SECONDS_PER_QUERY); runs++) {
        for (const { name, contender, times } of entries) {
          const { seconds = Infinity, answer } = (await contender.run(query, rules.limitSeconds)) ?? {};
          if (answer && !answers.has(query)) answers.set(query, String(answer));
          if (answer && String(answer) !== answers.get(query))
            throw new Error(`${name} answers ${answer} to the ${query}, not ${answers.get(query)}.`);
          times[query] = Math.min(times[query] ?? Infinity, seconds);
          spent += seconds;
        }
      }
    }
  } finally {
    for (const { contender } of entries) await contender.stop();
  }
  const cell = (seconds: number) =>
    seconds < Infinity ? whole(seconds * 1000) : `over ${whole(rules.limitSeconds * 1000)}`;
  for (const { name, times } of entries) printRow(name, ...QUERIES.map((query) => cell(times[query])));
  return entries.map(({ times }) => times);
}

function printLead(name: string, theirs: Times, ours: Times, { limitSeconds }: Rules): void {
  for (const query of QUERIES) {
    const what = `${query}: × ${name}'s speed${theirs[query] < Infinity ? "" : ", at least"}`;
    printTarget(what, Math.min(theirs[query], limitSeconds) / ours[query], "at least", 1);
  }
}

/** Five queries over three million flights, beside plain DuckDB, PySpark, arquero and danfo. */
export async function run({ rows: scale, folder }: Bench): Promise<void> {
  const { flights, airports, rows } = await flightFiles(folder, scale * 3);
  const args = [flights, airports, String(rows)];
  const node = (name: string, ...more: string[]) =>
    new Contender(
      [process.execPath, "--max-old-space-size=4096", at(`../frames/on-${name}.js`), ...args, ...more],
      folder,
    );
  const answers = new Map<QueryName, string>();

  console.log(`\n${whole(rows)} flights: the fastest run of each query, in ms`);
  printRow("From the Parquet file", ...QUERIES);
  const [duckdb, ursid] = await race({ DuckDB: node("duckdb"), Ursid: node("ursid") }, PATIENT, answers);
  const python = sparkPython();
  const script = at("../../../src/bench/frames/on_spark.py");
  const [spark] = python
    ? await race({ PySpark: new Contender([python, script, ...args], folder) }, PATIENT, answers)
    : [];
  if (!python) console.log("PySpark is skipped: npm run test:spark installs it.");
  printRow("Already in memory", ...QUERIES);
  const [persisted] = await race({ Ursid: node("ursid", "persist") }, PATIENT, answers);
  const [arquero] = await race({ arquero: node("arquero") }, IMPATIENT, answers);
  const [danfo] = await race({ "danfojs-node": node("danfo") }, IMPATIENT, answers);
  console.log("\nEvery run that finished gave the same answers.\n\nTargets for Ursid");

  for (const query of QUERIES) printTarget(`${query}: × DuckDB's time`, ursid![query] / duckdb![query], "under", 1.3);
  if (spark) printLead("PySpark", spark, ursid!, PATIENT);
  printLead("arquero", arquero!, persisted!, IMPATIENT);
  printLead("danfo", danfo!, persisted!, IMPATIENT);
  await largeSort(scale * 3, folder);
}
