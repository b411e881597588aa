import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { col, functions as F, SparkSession } from "@ursid/engine";
import { expect, test, vi } from "vitest";
import { failure, printed, testSession, valuesOf } from "../support.js";
import { gate, listStream } from "./list-stream.js";

const spark = testSession();

test("the memory sink grows, and progress and the manager tell of it", async () => {
  const { df, push, seen } = await listStream(spark, 2);
  const writer = df.withColumn("s", F.struct("n")).writeStream.format("memory").queryName("seen").outputMode("update");
  const query = await writer.start();
  expect(await (await spark.table("seen")).count()).toBe(0);
  await expect(writer.start()).rejects.toEqual(failure("QUERY_NAME_IN_USE", '"seen"'));
  push(1, 2, 3);
  await query.processAllAvailable();
  expect(await valuesOf(await spark.sql("SELECT * FROM seen"), "s.n")).toEqual([1, 2, 3]);
  expect(query.recentProgress.map(({ batchId, numInputRows }) => [batchId, numInputRows])).toEqual([
    [0, 2],
    [1, 1],
  ]);
  expect(query.lastProgress).toMatchObject({
    id: query.id,
    name: "seen",
    sources: [{ startOffset: 2, endOffset: 3 }],
    sink: { description: "memory" },
  });
  expect([spark.streams.get(query.id), await query.awaitTermination(1)]).toEqual([query, false]);
  expect(await spark.streams.awaitAnyTermination(1)).toBe(false);

  await query.stop();
  expect([await query.awaitTermination(), await spark.streams.awaitAnyTermination()]).toEqual([true, true]);
  expect([query.isActive, query.status.message, spark.streams.active, seen.closed]).toEqual([false, "Stopped", [], 1]);
  spark.streams.resetTerminated();
  expect(await spark.streams.awaitAnyTermination(1)).toBe(false);
});

test("the console sink prints each batch", async () => {
  const { df, push } = await listStream(spark);
  push(7, 8);
  const writer = df.writeStream.format("console").option("numRows", 1).trigger({ availableNow: true });
  const text = await printed(async () => (await writer.start()).awaitTermination());
  expect(text).toMatch(/-\nBatch: 0\n-+\n\+---\+\n\| {2}n\|\n\+---\+\n\| {2}7\|\n\+---\+\nonly showing top 1 row/);
});

test("a batch is read once and has the same rows for each action, and available-now takes no later rows", async () => {
  const { df, push, seen } = await listStream(spark, 2);
  push(1, 2, 3);
  const pairs: unknown[][] = [];
  const query = await df
    .select(col("n"), F.uuid().alias("random"))
    .writeStream.foreachBatch(async (batch) => {
      push(0);
      pairs.push([await batch.collect(), await batch.filter("n > 0").collect()]);
    })
    .trigger({ availableNow: true })
    .start();
  await query.awaitTermination();
  expect([pairs.length, seen.scans]).toEqual([2, 2]);
  for (const [first, second] of pairs) expect(second).toEqual(first);
});

test("a processing-time trigger waits for its time, and a stop does not", async () => {
  const { df, push } = await listStream(spark, 1);
  push(1, 2);
  const query = await df.writeStream.foreachBatch(String).trigger({ processingTime: "1 hour" }).start();
  await vi.waitUntil(() => query.lastProgress, 30_000);
  await sleep(200);
  expect(query.status).toEqual({ message: "Waiting for next trigger", isDataAvailable: true, isTriggerActive: false });
  await query.stop();
  expect(query.recentProgress).toHaveLength(1);
});

test("a failure rejects those who wait, and warns if nobody does", async () => {
  const { df, push } = await listStream(spark);
  push(1);
  const cause = new Error("no room");
  const writer = df.writeStream.foreachBatch(() => Promise.reject(cause)).queryName("doomed");
  const warn = vi.spyOn(process, "emitWarning").mockImplementation(() => undefined);
  const query = await writer.start();
  await expect(query.processAllAvailable()).rejects.toEqual(failure("STREAM_FAILED", '"doomed" failed in batch 0'));
  await expect(query.awaitTermination()).rejects.toBe(query.exception);
  await expect(spark.streams.awaitAnyTermination()).rejects.toBe(query.exception);
  expect([query.exception?.cause, warn.mock.calls]).toEqual([cause, []]);

  const unwatched = await writer.start();
  await vi.waitUntil(() => !unwatched.isActive, 30_000);
  expect(warn.mock.calls).toEqual([
    [expect.stringContaining("no room"), expect.objectContaining({ code: "STREAM_FAILED" })],
  ]);
  warn.mockRestore();
});

test("a batch can stop its own query, but cannot wait for it", async () => {
  const { df, push } = await listStream(spark, 1);
  push(1, 2);
  const query = await df.writeStream
    .foreachBatch(async () => {
      await expect(query.processAllAvailable()).rejects.toEqual(failure("INVALID_ARGUMENT", "for ever"));
      await query.stop();
    })
    .start();
  await query.awaitTermination();
  expect(query.recentProgress).toHaveLength(1);
});

test("stopping the session stops its streams without a failure", async () => {
  const own = SparkSession.builder().master("local[1]").create();
  const { df, push, seen } = await listStream(own);
  push(1);
  const inBatch = gate();
  const query = await df.writeStream
    .foreachBatch(async (batch, _, { signal }) => {
      inBatch.open();
      await once(signal, "abort");
      await batch.count();
    })
    .start();
  await inBatch.opened;
  await own.stop();
  expect([query.isActive, query.exception, query.lastProgress, seen.closed]).toEqual([false, undefined, undefined, 1]);
  await expect(df.writeStream.format("console").start()).rejects.toEqual(failure("SESSION_STOPPED"));
});
