import { createInterface } from "node:readline";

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

/** Runs the query named on each line of input, and answers with a line of JSON. on_spark.py does the same. */
export async function serve(queries: Queries): Promise<void> {
  console.log("ready");
  for await (const name of createInterface({ input: process.stdin })) {
    const started = performance.now();
    const answer = await queries[name as QueryName]();
    console.log(JSON.stringify({ seconds: (performance.now() - started) / 1000, answer } satisfies Run));
  }
}
