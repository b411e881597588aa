// Keeps a copy of a container, deletes included. The second run goes on from the
// checkpoint of the first. Run it with `node packages/examples/dist/guides/change-feed.js`.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { col, functions as F, SparkSession } from "ursid";
import { startEmulator } from "ursid/emulator";

const cosmos = await startEmulator({ allVersionsFeed: true });
await cosmos.createContainer({ database: "shop", container: "orders", partitionKey: "/pk", physicalPartitions: 2 });
await cosmos.createContainer({ database: "shop", container: "copy", partitionKey: "/pk" });
const checkpoint = mkdtempSync(join(tmpdir(), "orders-copy-"));

const spark = SparkSession.builder().getOrCreate();
const changes = await spark.readStream
  .format("cosmos.oltp.changeFeed")
  .options(cosmos.options("shop", "orders"))
  .option("spark.cosmos.changeFeed.mode", "AllVersionsAndDeletes")
  .option("spark.cosmos.changeFeed.startFrom", "Now")
  .option("spark.cosmos.changeFeed.itemCountPerTriggerHint", 10_000)
  .schema("_rawBody string, id string, pk string, operationType string")
  .load();

const copy = changes.writeStream
  .foreachBatch(async (batch, batchId) => {
    // Only each document's last change counts, so the two writes cannot undo each other.
    const numbered = batch.withColumn("n", F.monotonically_increasing_id());
    const last = numbered.orderBy(col("n").desc()).dropDuplicates("id", "pk");
    const isDelete = col("operationType").eq("delete");
    const target = cosmos.options("shop", "copy");
    const stored = await last
      .filter(isDelete.not())
      .select("_rawBody")
      .write.format("cosmos.oltp")
      .options(target)
      .save();
    const deleted = await last
      .filter(isDelete)
      .select("id", "pk")
      .write.format("cosmos.oltp")
      .options({ ...target, "spark.cosmos.write.strategy": "ItemDelete" })
      .save();
    console.log(`Batch ${batchId}: stored ${stored.written}, deleted ${deleted.written}.`);
  })
  .option("checkpointLocation", checkpoint);

const first = await copy.start();
const orders = ["1", "2", "3"].map((id) => ({ id, pk: `customer-${id}`, status: "new" }));
await cosmos.writeDocuments("shop", "orders", orders);
await first.processAllAvailable();
await first.stop();

await cosmos.writeDocuments("shop", "orders", [{ id: "1", pk: "customer-1", status: "paid" }]);
await cosmos.deleteDocuments("shop", "orders", [{ id: "2", pk: "customer-2" }]);
const second = await copy.trigger({ availableNow: true }).start();
await second.awaitTermination();

const copied = await cosmos.documents("shop", "copy");
console.log(
  "The copy holds:",
  copied
    .map(({ id, status }) => `${id} ${status}`)
    .sort()
    .join(", "),
);

await spark.stop();
await cosmos.close();
rmSync(checkpoint, { recursive: true });
