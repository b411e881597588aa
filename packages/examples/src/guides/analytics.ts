// Reads a container live, and then analyses it through its local mirror.
// Run it with `node packages/examples/dist/guides/analytics.js`.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { col, type DataFrame, functions as F, readMany, SparkSession } from "ursid";
import { startEmulator } from "ursid/emulator";

const cosmos = await startEmulator();
await cosmos.createContainer({ database: "shop", container: "orders", partitionKey: "/region", physicalPartitions: 3 });
const orders = Array.from({ length: 900 }, (_, n) => ({
  id: `${n}`,
  region: ["east", "north", "west"][n % 3],
  total: n,
}));
await cosmos.writeDocuments("shop", "orders", orders);

const mirrors = mkdtempSync(join(tmpdir(), "ursid-analytics-"));
const spark = SparkSession.builder().config("ursid.olap.path", mirrors).getOrCreate();
const options = cosmos.options("shop", "orders");
const revenue = (frame: DataFrame) => frame.groupBy("region").agg(F.sum("total").alias("revenue")).orderBy("region");

try {
  console.log("Live: the filter and the columns go to the service, and only one range is asked.");
  const live = await spark.read.format("cosmos.oltp").options(options).load();
  await live
    .filter(col("region").eq("north").and(col("total").gt(890)))
    .orderBy("id")
    .show();

  console.log("A query of your own has one answer over all the ranges.");
  const query = { "spark.cosmos.read.customQuery": "SELECT TOP 1 c.id, c.total FROM c ORDER BY c.total DESC" };
  await (await spark.read.format("cosmos.oltp").options(options).options(query).load()).show();

  console.log("Documents by id and key.");
  await (await readMany(spark.createDataFrame([{ id: "7", region: "north" }]), options)).show();

  console.log("The mirror: a frame keeps its snapshot, and its queries cost no request units.");
  const snapshot = await spark.read.format("cosmos.olap").options(options).load();
  await cosmos.deleteDocuments(
    "shop",
    "orders",
    orders.filter(({ region }) => region === "west"),
  );
  await revenue(snapshot).show();

  console.log("Loading again fetches what has changed.");
  await revenue(await spark.read.format("cosmos.olap").options(options).load()).show();
} finally {
  await spark.stop();
  await cosmos.close();
  rmSync(mirrors, { recursive: true });
}
