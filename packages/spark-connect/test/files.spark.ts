// The server is on this machine, so its paths are ours.
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { col, lit, StreamingQueryError, WriteError } from "../../ursid/dist/index.js";
import { dataset, folderWith } from "../../ursid/test/support.js";
import { localSession, remoteSession } from "./real-spark.js";

const [remote, local] = [remoteSession(), localSession()];

const SCHEMA = "n int, text string, day date, part string";
const ROWS = [
  { n: 1, text: ' a "b",\nc\\ ', day: new Date("2024-02-29"), part: "x" },
  { n: 2, text: null, day: null, part: "y" },
];

// Spark waits only a moment for its own count before it answers, and a busy machine can miss that.
test.each(["csv", "json", "parquet"])("%s that either side writes, the other reads", { retry: 2 }, async (format) => {
  for (const [writer, reader] of [
    [remote, local],
    [local, remote],
  ]) {
    const path = pathToFileURL(join(folderWith(), "out"));
    const report = await writer.createDataFrame(ROWS, SCHEMA).write.format(format).partitionBy("part").save(path);
    expect(report).toMatchObject({ rows: 2, written: 2, skipped: 0, failed: 0 });
    expect(await (await reader.read.format(format).schema(SCHEMA).load(path)).orderBy("n").collect()).toEqual(ROWS);
  }
});

test("the example's zip codes give the same totals", async () => {
  const totals = async (spark) => {
    const zipcodes = await spark.read.csv(dataset("zipcodes.csv"), { header: true });
    return zipcodes.groupBy("state").agg({ zip_code: "min", city: "count" }).orderBy("state").collect();
  };
  expect(await totals(remote)).toEqual(await totals(local));
});

test("faults in files have the local engine's codes", async () => {
  const folder = folderWith({ "bad.csv": "1\nx\n" });
  const faults = {
    PATH_NOT_FOUND: (spark) => spark.read.csv(join(folder, "absent")),
    PATH_ALREADY_EXISTS: (spark) => spark.range(1).write.json(folder),
    DIVIDE_BY_ZERO: (spark) =>
      spark
        .range(1)
        .select(lit(1).divide(col("id")).alias("n"))
        .write.json(join(folderWith(), "o")),
    UNKNOWN_FORMAT: (spark) => spark.read.format("absent").load(folder),
  };
  for (const [code, action] of Object.entries(faults))
    for (const spark of [remote, local]) await expect(action(spark)).rejects.toMatchObject({ code });
  const bad = await remote.read.schema("n int").csv(join(folder, "bad.csv"));
  await expect(bad.collect()).rejects.toMatchObject({
    code: "MALFORMED_RECORD",
    message: expect.stringContaining("bad.csv"),
  });
  expect([0, NaN]).toContainEqual((await remote.range(3).write.mode("ignore").json(folder)).written);
});

test("a cluster without Microsoft's connector says so", async () => {
  const account = {
    Endpoint: "https://127.0.0.1:1",
    Masterkey: Buffer.alloc(64).toString("base64"),
    Database: "d",
    Collection: "c",
  };
  const error = await remote
    .range(1)
    .write.format("cosmos.oltp")
    .options(account)
    .save()
    .catch((error) => error);
  expect(error).toBeInstanceOf(WriteError);
  expect(error).toMatchObject({ code: "UNKNOWN_FORMAT", message: expect.stringContaining("cosmos.oltp") });
});

test("SQL fills and reads a table of the cluster's files", async () => {
  const folder = join(folderWith(), "t");
  await remote.sql(`CREATE TABLE t (n int, p string) USING parquet PARTITIONED BY (p) LOCATION '${folder}'`);
  await remote.sql("INSERT INTO t VALUES (1, 'a'), (2, 'b')");
  expect(await (await remote.sql("SELECT n FROM t WHERE p = :p", { p: "b" })).collect()).toEqual([{ n: 2 }]);
  expect(readdirSync(folder)).toContain("p=a");
  await remote.sql(`CREATE TABLE found USING parquet LOCATION '${folder}'`);
  await expect(remote.sql("INSERT INTO found VALUES (3, 'c')")).rejects.toThrow(/declare its columns/);
});

function inbox() {
  const root = folderWith();
  const path = join(root, "in");
  mkdirSync(path);
  const add = (n) => writeFileSync(join(path, `${n}.json`), JSON.stringify({ n }));
  return { root, add, open: () => remote.readStream.format("json").schema("n int").option("path", path).load() };
}

test("a stream fills a memory table, and stops", async () => {
  const { add, open } = inbox();
  add(1);
  const query = await (await open())
    .selectExpr("n * 10 AS tens")
    .writeStream.format("memory")
    .queryName("seen")
    .start();
  await query.processAllAvailable();
  expect(query.lastProgress).toMatchObject({ id: query.id, name: "seen", batchId: 0, numInputRows: 1 });
  expect(await (await remote.table("seen")).collect()).toEqual([{ tens: 10 }]);
  expect([await query.awaitTermination(1), remote.streams.active]).toEqual([false, [query]]);
  await query.stop();
  expect([query.isActive, query.exception, remote.streams.active]).toEqual([false, undefined, []]);
});

test("a stream goes on from its checkpoint, and tells why it failed", async () => {
  const { root, add, open } = inbox();
  const options = { path: join(root, "out"), checkpointLocation: join(root, "checkpoint") };
  const run = async (n) => {
    add(n);
    const halves = (await open()).selectExpr("8 div n AS share");
    return (
      await halves.writeStream.format("parquet").options(options).trigger({ availableNow: true }).start()
    ).awaitTermination();
  };
  await run(2);
  await run(4);
  const error = await run(0).catch((error) => error);
  expect(error).toBeInstanceOf(StreamingQueryError);
  expect(error.code).toBe("DIVIDE_BY_ZERO");
  expect(await (await remote.read.parquet(options.path)).orderBy("share").collect()).toEqual([
    { share: 2 },
    { share: 4 },
  ]);
});
