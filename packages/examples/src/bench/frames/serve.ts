import { createInterface } from "node:readline";
import { runInNewContext } from "node:vm";

export const QUERIES = ["filter", "group", "join", "window", "sort"] as const;
export type QueryName = (typeof QUERIES)[number];

/** Each query ends in a few numbers, which need all its work and must be the same for every contender. */
export type Queries = Record<QueryName, () => number[] | Promise<number[]>>;

export interface Run {
  readonly seconds: number;
  readonly answer: number[];
}

/** The sort ends by giving this many of its last rows. */
export const LAST_ROWS = 10;

/** A contender's arguments: two Parquet files, and the number of flights. */
export const [FLIGHTS, AIRPORTS, ROWS] = [process.argv[2]!, process.argv[3]!, Number(process.argv[4])];

/** Condenses groups to their number and the sum of their products. */
export const digest = (groups: readonly (readonly [unknown, unknown])[]): number[] => [
  groups.length,
  groups.reduce((sum, [a, b]) => sum + Number(a) * Number(b), 0),
];

/**
 * Each line of input names a query and a limit in seconds, and is answered by a line: a `Run`, or null for a query that
 * never yielded and was cut off. That saves loading the data again for the next. on_spark.py answers likewise.
 */
export async function serve(queries: Queries): Promise<void> {
  console.log("ready");
  for await (const line of createInterface({ input: process.stdin })) {
    const [name, limit] = line.split(" ");
    let started = 0;
    const run = () => {
      started = performance.now();
      return queries[name as QueryName]();
    };
    try {
      const answer: number[] = await runInNewContext("run()", { run }, { timeout: Number(limit) * 1000 });
      console.log(JSON.stringify({ seconds: (performance.now() - started) / 1000, answer } satisfies Run));
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
      console.log("null");
    }
  }
}
