import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { type Column, type DataFrame, type OptionValue, SparkSession } from "@ursid/engine";
import { afterAll, expect, vi } from "vitest";

/** A session that ends with the test file. It has four threads on any machine, so that faults of order show. */
export function testSession(settings: Record<string, OptionValue> = {}): SparkSession {
  const spark = SparkSession.builder().master("local[4]").config(settings).create();
  afterAll(() => spark.stop());
  return spark;
}

/** A folder that ends with the test file. `write` returns the path of the file that it made. */
export function testFolder() {
  const root = mkdtempSync(join(tmpdir(), "engine-test-"));
  afterAll(() => rmSync(root, { recursive: true, force: true }));
  const write = (name: string, content: string | Uint8Array) => {
    const path = join(root, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
    return path;
  };
  return { root, write };
}

/** One column of a frame, top to bottom. */
export async function valuesOf(df: DataFrame, column: Column | string): Promise<unknown[]> {
  const rows = await df.select(column).collect();
  return rows.map((row) => Object.values(row)[0]);
}

/** Each column's name and type, as in `a:int,b:string`. */
export const typesOf = (df: DataFrame): string => df.schema.simpleString().slice("struct<".length, -1);

/** What an action prints. */
export async function printed(action: () => unknown): Promise<string> {
  const log = vi.spyOn(console, "log").mockImplementation(() => undefined);
  try {
    await action();
    return log.mock.calls.join("\n");
  } finally {
    log.mockRestore();
  }
}

/** Matches an error by its code and a part of its message. */
export const failure = (code: string, text = ""): Error =>
  expect.objectContaining({ code, message: expect.stringContaining(text) });

/** For fast-check: the same few cases on every run. */
export const quick = (numRuns: number) => ({ seed: 20240102, numRuns });

/** A row of every type, and a row of nulls. */
export function everyType(spark: SparkSession): DataFrame {
  const time = "2024-01-02 03:04:05.678";
  const columns: [string, unknown][] = [
    ["b boolean", true],
    ["y tinyint", 1],
    ["h smallint", 300],
    ["i int", 7],
    ["l bigint", 1e10],
    ["f float", 1.5],
    ["d double", 2.25],
    ["m decimal(10,2)", "12.35"],
    ["w decimal(38,10)", "3.5"],
    ["s string", "12"],
    ["x binary", new Uint8Array([104, 105])],
    ["dt date", "2024-01-02"],
    ["ts timestamp", time],
    ["nt timestamp_ntz", time],
    ["a array<int>", [1, null, 3]],
    ["mp map<string,int>", { k: 1, n: null }],
    ["st struct<p:int,q:string>", { p: 1, q: null }],
  ];
  const rows = [columns.map(([, value]) => value), columns.map(() => null)];
  return spark.createDataFrame(rows, columns.map(([field]) => field).join(", "));
}
