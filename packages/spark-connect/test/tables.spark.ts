import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith } from "../../ursid/test/support.js";
import { localSession, remoteSession } from "./real-spark.js";

const [remote, local] = [remoteSession(), localSession()];

const rowsOf = async (spark, table) => (await spark.table(table)).orderBy("n").collect();

test("SQL fills and reads a table of the cluster's files", async () => {
  const folder = join(folderWith(), "t");
  await remote.sql(`CREATE TABLE t (n int, p string) USING parquet PARTITIONED BY (p) LOCATION '${folder}'`);
  await remote.sql("INSERT INTO t VALUES (1, 'a'), (2, 'b')");
  expect(await (await remote.sql("SELECT n FROM t WHERE p = :p", { p: "b" })).collect()).toEqual([{ n: 2 }]);
  expect(readdirSync(folder)).toContain("p=a");
  await remote.sql(`CREATE TABLE found USING parquet LOCATION '${folder}'`);
  await expect(remote.sql("INSERT INTO found VALUES (3, 'c')")).rejects.toThrow(/declare its columns/);
  await expect(remote.sql("INSERT OVERWRITE t SELECT n + 1, p FROM found")).rejects.toThrow(/would delete them/);
  expect(await (await remote.sql(`SELECT sum(n) AS sum FROM parquet.\`${folder}\``)).collect()).toEqual([{ sum: 3 }]);
});

test.each([
  ["csv", "here", local],
  ["csv", "on the cluster", remote],
  ["orc", "on the cluster", remote],
])("saveAsTable and insertInto fill a table of %s %s", async (format, _, spark) => {
  const path = join(folderWith(), "t");
  const rows = (n, p) => spark.createDataFrame([{ p, n }], "p string, n int");
  const save = (n, mode) => rows(n, "007").write.format(format).option("path", path).partitionBy("p").mode(mode);
  await save(1, "error").saveAsTable("saved");
  await save(2, "append").saveAsTable("saved");
  await save(3, "ignore").saveAsTable("saved");
  await rows(4, "b").select("n", "p").toDF("x", "y").write.insertInto("saved");
  expect(await rowsOf(spark, "saved")).toEqual([
    { n: 1, p: "007" },
    { n: 2, p: "007" },
    { n: 4, p: "b" },
  ]);
  await rows(5, "c").select("n", "p").write.insertInto("saved", true);
  expect(await rowsOf(spark, "saved")).toEqual([{ n: 5, p: "c" }]);

  // As in the program's next run, which finds the files but not the table.
  await spark.sql("DROP TABLE saved");
  await expect(save(6, "error").saveAsTable("saved")).rejects.toMatchObject({ code: "PATH_ALREADY_EXISTS" });
  await save(7, "overwrite").saveAsTable("saved");
  expect(await rowsOf(spark, "saved")).toEqual([{ n: 7, p: "007" }]);
  await spark.sql("DROP TABLE saved");
});

test("a table of a format that only the cluster has keeps its rows once", async () => {
  const options = { url: "jdbc:derby:memory:tables;create=true", dbtable: "numbers" };
  const save = (mode) => remote.range(1).toDF("n").write.format("jdbc").options(options).mode(mode);
  for (let run = 0; run < 2; run++) {
    await remote.sql("DROP TABLE IF EXISTS numbers");
    await save("overwrite").saveAsTable("numbers");
  }
  await expect(save("error").saveAsTable("again")).rejects.toThrow(/already exists/);
  await remote.sql("INSERT INTO numbers VALUES (1)");
  expect(await rowsOf(remote, "numbers")).toEqual([{ n: 0 }, { n: 1 }]);
});

test("the session's catalog answers alike", async () => {
  const answers = async (spark) => {
    await spark.sql("CREATE DATABASE listed");
    await spark.sql("CREATE VIEW listed.v AS SELECT 1 AS n");
    const shown = ["SHOW TABLES IN listed", "DESCRIBE listed.v", "SELECT * FROM listed.v"];
    return Promise.all(shown.map(async (text) => (await spark.sql(text)).collect()));
  };
  expect(await answers(remote)).toEqual(await answers(local));
});
