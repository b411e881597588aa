// Mixes operations in one atomic batch for each key, and looks at what became of every row.
// Run it with `node packages/examples/dist/guides/transactional-batch.js`.
import { col, SparkSession, writeTransactionalBatch } from "ursid";
import { startEmulator } from "ursid/emulator";

const cosmos = await startEmulator();
await cosmos.createContainer({ database: "shop", container: "carts", partitionKey: "/cart" });
await cosmos.writeDocuments("shop", "carts", [
  { id: "header", cart: "c1", quantity: 1 },
  { id: "line-1", cart: "c1", quantity: 1 },
]);

const spark = SparkSession.builder().getOrCreate();
const changes = spark.createDataFrame(
  [
    ["line-1", "c1", "delete", null],
    ["line-2", "c1", "create", 3],
    ["header", "c1", "replace", 3],
    ["header", "c1", "read", null],
    // This cart has no header to replace, so its line is not created either.
    ["line-1", "c2", "create", 2],
    ["header", "c2", "replace", 2],
  ],
  "id string, cart string, operationType string, quantity int",
);

const results = await writeTransactionalBatch(changes, cosmos.options("shop", "carts"));
await results.show();
const failed = await results.filter(col("isSuccessStatusCode").not()).collect();
console.log(`Not applied: ${failed.map((row) => `${row.partitionKey}/${row.id} (${row.statusCode})`).join(", ")}`);

await spark.stop();
await cosmos.close();
