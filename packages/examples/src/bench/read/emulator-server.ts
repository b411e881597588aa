// A child process with an emulator full of orders. It sends the options that reach them.
import { startEmulator } from "ursid/emulator";
import { orderOf } from "./documents.js";

const BATCH = 5000;
const rows = Number(process.argv[2]);
const cosmos = await startEmulator();
await cosmos.createContainer({ database: "shop", container: "orders", partitionKey: "/pk", physicalPartitions: 4 });
for (let first = 0; first < rows; first += BATCH) {
  const orders = Array.from({ length: Math.min(BATCH, rows - first) }, (_, n) => orderOf(first + n));
  await cosmos.writeDocuments("shop", "orders", orders);
}
process.send!(cosmos.options("shop", "orders"));
process.on("disconnect", () => process.exit());
