// The process that gets killed. It copies `latest` through the sink cosmos.oltp, and `versions`, deletes included,
// through foreachBatch. With the argument `drain` it stops when it has caught up.
import { join } from "node:path";
import { col, type DataFrame, functions as F, SparkSession } from "ursid";

const [checkpoints, drain] = process.argv.slice(2);
const spark = SparkSession.builder()
  .master("local[2]")
  .config("ursid.connectionString", process.env.COSMOS_CONNECTION_STRING!)
  .config("spark.cosmos.database", "db")
  .config("spark.cosmos.changeFeed.itemCountPerTriggerHint", 60)
  .config("spark.cosmos.read.maxItemCount", 7)
  .config("ursid.tempDirectory", checkpoints!)
  .getOrCreate();

const feedOf = (container: string) =>
  spark.readStream.format("cosmos.oltp.changeFeed").option("spark.cosmos.container", container);

const latest = await feedOf("latest").option("spark.cosmos.read.inferSchema.enabled", false).load();
const versions = await feedOf("versions")
  .option("spark.cosmos.changeFeed.mode", "AllVersionsAndDeletes")
  .option("spark.cosmos.changeFeed.startFrom", "Now")
  .schema("_rawBody string, id string, pk string, operationType string")
  .load();

async function applyChanges(batch: DataFrame): Promise<void> {
  const numbered = batch.withColumn("n", F.monotonically_increasing_id());
  const last = numbered.orderBy(col("n").desc()).dropDuplicates("id", "pk");
  const isDelete = col("operationType").eq("delete");
  const write = (rows: DataFrame, strategy: string) =>
    rows.write
      .format("cosmos.oltp")
      .options({ "spark.cosmos.container": "versions-copy", "spark.cosmos.write.strategy": strategy })
      .save();
  await write(last.filter(isDelete.not()).select("_rawBody"), "ItemOverwrite");
  await write(last.filter(isDelete).select("id", "pk"), "ItemDelete");
}

const writers = {
  latest: latest.writeStream.format("cosmos.oltp").option("spark.cosmos.container", "latest-copy"),
  versions: versions.writeStream.foreachBatch(applyChanges),
};
await Promise.all(
  Object.entries(writers).map(async ([name, writer]) => {
    const query = await writer
      .option("checkpointLocation", join(checkpoints!, name))
      .trigger(drain ? { availableNow: true } : { processingTime: 0 })
      .start();
    await query.awaitTermination();
  }),
);
