// Closes each price's current version and opens the next, so that no reader sees one without the other.
// Run it with `node packages/examples/dist/guides/transactional-write.js`.
import { SparkSession } from "ursid";
import { startEmulator } from "ursid/emulator";

const cosmos = await startEmulator();
await cosmos.createContainer({ database: "market", container: "prices", partitionKey: ["/instrument", "/source"] });

const spark = SparkSession.builder().getOrCreate();
const versions = spark.createDataFrame(
  [
    ["v1", "COPPER", "exchange", "2024-01-01", "2024-12-01", 8.4],
    ["v1", "TIN", "broker", "2024-03-01", "2024-12-01", 27.9],
    ["v2", "COPPER", "exchange", "2024-12-01", null, 9.1],
    ["v2", "TIN", "broker", "2024-12-01", null, 28.6],
  ],
  "id string, instrument string, source string, validFrom date, validTo date, price double",
);

const writer = versions.write
  .format("cosmos.oltp")
  .options(cosmos.options("market", "prices"))
  .option("spark.cosmos.write.bulk.transactional", true)
  .option("ursid.write.dates", "iso");
await writer.explain();
const { written, transactions } = await writer.save();
console.log(`Wrote ${written} versions. Committed: ${JSON.stringify(transactions?.committed)}`);

await spark.stop();
await cosmos.close();
