// Changes parts of stored documents: counts stock in, once, however often a request has to be repeated.
// Run it with `node packages/examples/dist/guides/patch.js`.
import { SparkSession } from "ursid";
import { startEmulator } from "ursid/emulator";

const cosmos = await startEmulator();
await cosmos.createContainer({ database: "shop", container: "stock", partitionKey: "/site" });
await cosmos.writeDocuments("shop", "stock", [
  { id: "bolt", site: "north", quantity: 10, shelves: [{ name: "A1" }], active: true },
  { id: "rivet", site: "north", quantity: 3, shelves: [{ name: "B7" }], active: false },
]);
// The first request is applied, and its reply is lost.
cosmos.injectFault({ kind: "reset", afterApply: true });

const spark = SparkSession.builder().getOrCreate();
const deliveries = spark.createDataFrame([
  { id: "bolt", site: "north", delivered: 40, shelf: "A2", supplier: "S-12" },
  { id: "rivet", site: "north", delivered: 5, shelf: "B8", supplier: "S-31" },
]);

const { written, skipped } = await deliveries.write
  .format("cosmos.oltp")
  .options(cosmos.options("shop", "stock"))
  .option("spark.cosmos.write.strategy", "ItemPatch")
  .option("spark.cosmos.write.patch.defaultOperationType", "Set")
  .option(
    "spark.cosmos.write.patch.columnConfigs",
    "[col(delivered).path(/quantity).op(increment), col(shelf).path(/shelves/0/name).op(replace)]",
  )
  .option("spark.cosmos.write.patch.filter", "from c where c.active")
  .option("ursid.write.patch.idempotencyPath", "/_delivery")
  .save();

const quantities = (await cosmos.documents("shop", "stock")).map(({ id, quantity }) => `${id} ${quantity}`);
console.log(`Patched ${written} and skipped ${skipped}. In stock: ${quantities.join(", ")}.`);

await spark.stop();
await cosmos.close();
