// Programs for Azure Synapse Link, with its option names.
import { SparkSession } from "@ursid/ursid";
import { expect, onTestFinished, test } from "vitest";
import { setup } from "./support.js";

test("a frame keeps its snapshot, a table sees the newest, and writes reach both stores", async () => {
  const { cosmos, cwd } = await setup({});
  const spark = SparkSession.builder()
    .master("local[1]")
    .config({ "ursid.linkedService.Calls": `${cosmos.connectionString}Database=db;`, "ursid.olap.path": cwd })
    .create();
  onTestFinished(() => spark.stop());
  const write = (rows, mode) =>
    spark
      .createDataFrame(rows)
      .write.format("cosmos.oltp")
      .option("spark.synapse.linkedService", "Calls")
      .option("spark.cosmos.container", "c")
      .option("spark.cosmos.write.upsertEnabled", "true")
      .mode(mode)
      .save();
  const rowsOf = async (table) => (await spark.sql(`select * from ${table} order by id`)).collect();

  await write([{ id: "1", calls: 1 }], "append");
  const frame = await spark.read
    .format("cosmos.olap")
    .option("spark.synapse.linkedService", "Calls")
    .option("spark.cosmos.container", "c")
    .option("spark.cosmos.preferredRegions", "West Europe,North Europe")
    .load();
  const connection = "spark.synapse.linkedService 'Calls', spark.cosmos.container 'c'";
  await spark.sql(`create table call_center using cosmos.olap options (${connection})`);
  await spark.sql(
    `create table merging using cosmos.olap options (${connection}, spark.cosmos.autoSchemaMerge 'true')`,
  );

  await write([{ id: "2", calls: 2, team: "night" }], "Overwrite");
  expect(await frame.collect()).toEqual([{ id: "1", calls: 1 }]);
  expect(await rowsOf("call_center")).toEqual([
    { id: "1", calls: 1 },
    { id: "2", calls: 2 },
  ]);
  expect((await rowsOf("merging")).map(({ team }) => team)).toEqual([null, "night"]);
  await spark.sql("drop table call_center");
  expect(await cosmos.count("db", "c")).toBe(2);
});
