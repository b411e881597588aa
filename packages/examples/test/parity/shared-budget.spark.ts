import { setTimeout as sleep } from "node:timers/promises";
import { SparkSession } from "ursid";
import { expect, onTestFinished, test, vi } from "vitest";
import { newContainer, prefixed, startPeers } from "./support.js";

const BUDGET = 3000;
const WINDOW_MS = 10_000;
/** From 0.34 to 0.66. */
const HALF = expect.closeTo(0.5, 0.5);
const PATIENCE = { timeout: 120_000, interval: 100 };
const { cosmos, java } = await startPeers();
const rows = (prefix) => `SELECT concat('${prefix}', id) id, id % 100 pk FROM range(500000)`;

test("a Spark job on the Java SDK and an Ursid job share one group's budget", async () => {
  const control = await newContainer(cosmos, { partitionKey: "/groupId", defaultTtl: -1 });
  const target = await newContainer(cosmos, { throughput: 10_000, physicalPartitions: 1 });
  const group = {
    enabled: true,
    name: "both",
    targetThroughput: BUDGET,
    targetThroughputThreshold: 0.5,
    priorityLevel: "Low",
    "globalControl.database": "db",
    "globalControl.container": control.container,
  };
  const options = { ...target.options, ...prefixed(group, "throughputControl.") };
  const items = () => cosmos.documents("db", control.container);
  const claims = async () => (await items()).filter((item) => "loadFactor" in item);
  const shares = async () => (await claims()).map(({ allocatedThroughput }) => allocatedThroughput / BUDGET);

  // Neither job ends by itself. Spark's ends with its JVM.
  const sparkJob = java.call("write", options, { sql: rows("spark") });
  const until = (check) => Promise.race([sparkJob, vi.waitFor(check, PATIENCE)]);
  await until(async () => expect(await shares()).toEqual([1]));

  const spark = SparkSession.builder().getOrCreate();
  onTestFinished(() => spark.stop());
  const stop = new AbortController();
  const frame = await spark.sql(rows("ursid"));
  const ursidJob = frame.write.format("cosmos.oltp").options(options).save({ signal: stop.signal });
  const ended = ursidJob.catch((error) => error);
  await until(async () => expect(await shares()).toEqual([HALF, HALF]));

  // Both found the same config item, and their claims have the same form.
  const [theirs, ours] = await claims();
  expect(await items()).toHaveLength(3);
  expect(Object.keys(ours).sort()).toEqual(Object.keys(theirs).sort());
  expect(ours.id.slice(0, -36)).toBe(theirs.id.slice(0, -36));

  const charged = () => cosmos.stats("db", target.container).requestCharge;
  const [before, count, started] = [charged(), await cosmos.count("db", target.container), performance.now()];
  await sleep(WINDOW_MS);
  const spent = (charged() - before) / ((BUDGET * (performance.now() - started)) / 1000);
  const added = (await cosmos.documents("db", target.container)).slice(count);
  // Unshared, they would spend twice the budget. A slow machine can only spend less.
  expect(spent).toBeLessThan(1.4);
  expect(new Set(added.map(({ id }) => id.slice(0, 5)))).toEqual(new Set(["spark", "ursid"]));

  stop.abort();
  expect(await ended).toMatchObject({ code: "CANCELLED" });
  await until(async () => expect(await shares()).toEqual([1]));
});
