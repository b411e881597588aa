// A load that leaves room for others: it takes 60% of the container's RU/s, and would share that with any other
// process in its group. Run it with `node packages/examples/dist/guides/ingestion.js`.
import { col, functions as F, SparkSession } from "ursid";
import { startEmulator } from "ursid/emulator";

const cosmos = await startEmulator();
await cosmos.createContainer({ database: "shop", container: "orders", partitionKey: "/customer", throughput: 10_000 });
await cosmos.createContainer({
  database: "shop",
  container: "ThroughputControl",
  partitionKey: "/groupId",
  defaultTtl: -1,
});

const spark = SparkSession.builder().getOrCreate();
const orders = spark
  .range(2000)
  .select(col("id").cast("string"), F.concat(F.lit("customer-"), col("id").mod(100)).alias("customer"));

const report = await orders.write
  .format("cosmos.oltp")
  .options(cosmos.options("shop", "orders"))
  .option("spark.cosmos.throughputControl.enabled", true)
  .option("spark.cosmos.throughputControl.name", "backfill")
  .option("spark.cosmos.throughputControl.targetThroughputThreshold", 0.6)
  .option("spark.cosmos.throughputControl.globalControl.database", "shop")
  .option("spark.cosmos.throughputControl.globalControl.container", "ThroughputControl")
  .mode("append")
  .save();

const rate = Math.round((1000 * report.requestCharge) / report.durationMs);
console.log(`Wrote ${await cosmos.count("shop", "orders")} orders at ${rate} RU/s, with a budget of 6000.`);
console.log("The control container holds:", await cosmos.documents("shop", "ThroughputControl"));

await spark.stop();
await cosmos.close();
