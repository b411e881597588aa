import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { SparkSession } from "@ursid/ursid";
import { startEmulator } from "@ursid/ursid/emulator";
import { afterAll, expect, test } from "vitest";

const mirror = mkdtempSync(join(tmpdir(), "ursid-test-"));
const cosmos = await startEmulator();
const spark = SparkSession.builder()
  .master("local[1]")
  .config("ursid.linkedService.calls", `${cosmos.connectionString};Database=db`)
  .config("ursid.olap.path", mirror)
  .create();
afterAll(async () => {
  await spark.stop();
  await cosmos.close();
  rmSync(mirror, { recursive: true, force: true });
});

const collect = async (text) => (await spark.sql(text)).collect();

test("an analytical table, in Synapse's spelling, sees the newest rows on each query", async () => {
  await cosmos.createContainer({ database: "db", container: "calls", partitionKey: "/id" });
  await cosmos.writeDocuments("db", "calls", [{ id: "1", minutes: 3 }]);
  const create = (name, more = "") =>
    spark.sql(`create table ${name} using cosmos.olap options (
      spark.synapse.linkedService 'calls',
      spark.cosmos.container 'calls'${more}
    )`);
  await create("call_center");
  await create("merging", ", spark.cosmos.autoSchemaMerge 'true', spark.cosmos.preferredRegions 'West US,East US'");
  const before = await spark.table("call_center");
  await cosmos.writeDocuments("db", "calls", [{ id: "2", minutes: 4, topic: "new" }]);

  expect(await collect("SELECT sum(minutes) AS total FROM call_center")).toEqual([{ total: 7 }]);
  expect(await before.count()).toBe(1);
  expect(await collect("SELECT max(topic) AS topic FROM merging")).toEqual([{ topic: "new" }]);
  expect((await spark.table("call_center")).columns).not.toContain("topic");
  await spark.sql("REFRESH TABLE call_center");
  expect((await spark.table("call_center")).columns).toContain("topic");

  await expect(spark.sql("INSERT INTO call_center SELECT '3' AS id")).rejects.toThrow("cannot be written");
  await spark.sql("DROP TABLE call_center");
  expect(await cosmos.count("db", "calls")).toBe(2);
});

test("a transactional table is written and read, shows no key, and leaves its container when dropped", async () => {
  await cosmos.createContainer({ database: "db", container: "orders", partitionKey: "/id" });
  const options = Object.entries(cosmos.options("db", "orders")).map(([key, value]) => `${key} '${value}'`);
  await spark.sql(`CREATE TABLE typed (id STRING, n INT) USING cosmos.oltp OPTIONS (${options})`);
  await spark.sql(`CREATE TEMPORARY VIEW inferred USING cosmos.oltp OPTIONS (${options})`);
  await spark.sql("INSERT INTO typed VALUES (1, 10), (2, 20)");
  await spark.sql("INSERT INTO inferred SELECT '3' AS id, true AS late");
  expect(await collect("SELECT id, n FROM inferred WHERE late OR n > 10 ORDER BY id")).toEqual([
    { id: "2", n: 20 },
    { id: "3", n: null },
  ]);

  const shown = JSON.stringify([
    await collect("DESCRIBE EXTENDED typed"),
    await collect("EXPLAIN TABLE typed"),
    await collect("SET"),
  ]);
  expect(shown).toContain("spark.cosmos.container=orders");
  expect(shown).not.toContain(cosmos.key);
  await spark.sql("DROP TABLE typed");
  expect(await cosmos.count("db", "orders")).toBe(3);
});
