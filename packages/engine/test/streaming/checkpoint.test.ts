import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { failure, testFolder, testSession } from "../support.js";
import { batchesOf, listStream } from "./list-stream.js";

const spark = testSession();
const { root, write } = testFolder();
const FIXTURE = new URL("fixtures/checkpoint-v1", import.meta.url);
const STORED = readFileSync(new URL("fixtures/checkpoint-v1/checkpoint.json", import.meta.url), "utf8");
const at = (name: string) => ({ checkpointLocation: join(root, name) });

test("a batch that failed runs again with its id and its end, and nothing piles up", async () => {
  const { df, push } = await listStream(spark, 2);
  push(1, 2, 3);
  const failing = await df.writeStream
    .foreachBatch((_, id) => (id === 1 ? Promise.reject(new Error("down")) : undefined))
    .options(at("replay"))
    .start();
  await expect(failing.awaitTermination()).rejects.toMatchObject({ batchId: 1 });
  push(4, 5);
  expect(await batchesOf(df, at("replay"))).toEqual([
    [1, [3]],
    [2, [4, 5]],
  ]);
  expect(await batchesOf(df, at("replay"))).toEqual([]);
  expect(readdirSync(join(root, "replay")).sort()).toEqual(["checkpoint.json", "lock", "owner"]);
});

test("a checkpoint of version 1 opens, whatever a kill left beside it", async () => {
  cpSync(FIXTURE, join(root, "v1"), { recursive: true });
  write("v1/lock", "");
  write("v1/checkpoint.json.tmp", '{"kind":');
  const { df, push } = await listStream(spark, 10, "list");
  push(1, 2, 3, 4);
  expect(await batchesOf(df, at("v1"))).toEqual([
    [1, [3]],
    [2, [4]],
  ]);
  const query = await df.writeStream.format("console").options(at("v1")).start();
  await query.stop();
  expect(query.id).toBe(JSON.parse(STORED).state.id);
});

test.each([
  ["CHECKPOINT_DAMAGED", "empty", ""],
  ["CHECKPOINT_DAMAGED", "cut", STORED.slice(0, 90)],
  ["CHECKPOINT_DAMAGED", "null", "null"],
  ["CHECKPOINT_DAMAGED", "edited", STORED.replace(/"start": ?2/, '"start":3')],
  ["CHECKPOINT_VERSION", "newer", STORED.replace(/"version": ?1/, '"version":2')],
  ["CHECKPOINT_MISMATCH", "foreign", STORED],
])("%s: a checkpoint that is %s is refused by name, and left as it is", async (code, name, text) => {
  const path = write(`${name}/checkpoint.json`, text);
  const { df } = await listStream(spark);
  // Twice, since a refusal must not keep the lock.
  for (const _ of [1, 2]) await expect(batchesOf(df, at(name))).rejects.toEqual(failure(code, join(root, name)));
  expect(readFileSync(path, "utf8")).toBe(text);
});

test("Spark's checkpoint, and a file in place of a folder, are refused", async () => {
  const { df } = await listStream(spark);
  write("spark/metadata", "{}");
  mkdirSync(join(root, "spark/offsets"));
  await expect(batchesOf(df, at("spark"))).rejects.toEqual(failure("CHECKPOINT_MISMATCH", "Spark's"));
  writeFileSync(join(root, "file"), "");
  await expect(batchesOf(df, at("file"))).rejects.toEqual(failure("CHECKPOINT_UNUSABLE", join(root, "file")));
});

test("a checkpoint has one query at a time, which ends if it is removed", async () => {
  const { df, push } = await listStream(spark);
  const query = await df.writeStream
    .foreachBatch(() => expect.unreachable())
    .options(at("busy"))
    .start();
  await expect(batchesOf(df, at("busy/../busy"))).rejects.toEqual(failure("CHECKPOINT_IN_USE", join(root, "busy")));
  rmSync(join(root, "busy"), { recursive: true });
  push(1);
  await expect(query.awaitTermination()).rejects.toEqual(failure("CHECKPOINT_IN_USE", "removed"));
});

test("the session's checkpoint folder holds one for each name", async () => {
  const { df, push } = await listStream(spark);
  push(1);
  spark.conf.set("spark.sql.streaming.checkpointLocation", join(root, "all"));
  await expect(batchesOf(df)).rejects.toEqual(failure("MISSING_OPTION", "queryName"));
  expect([await batchesOf(df, { queryName: "../a" }), await batchesOf(df, { queryName: "../a" })]).toEqual([
    [[0, [1]]],
    [],
  ]);
  expect(readdirSync(join(root, "all"))).toEqual(["%2E.%2Fa"]);
  spark.conf.unset("spark.sql.streaming.checkpointLocation");
});
