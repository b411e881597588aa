// The load as a script would write it, given the schema that the SDK programs have built in. More options may follow the file, as JSON.
import { SparkSession } from "ursid";
import { SCHEMA } from "../orders.js";

const spark = SparkSession.builder().getOrCreate();
const orders = await spark.read.schema(SCHEMA).csv(process.argv[2]!, { header: true });
await orders.write
  .format("cosmos.oltp")
  .option("spark.cosmos.accountEndpoint", process.env.COSMOS_ENDPOINT!)
  .option("spark.cosmos.accountKey", process.env.COSMOS_KEY!)
  .option("spark.cosmos.database", "shop")
  .option("spark.cosmos.container", "orders")
  .options(JSON.parse(process.argv[3] ?? "{}"))
  .save();
await spark.stop();
