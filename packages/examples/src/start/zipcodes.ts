import { col, functions as F, SparkSession } from "ursid";
import type { Emulator } from "ursid/emulator";
import { showDocuments } from "./read-back.js";

const ZIPCODES = new URL("../data/zipcodes.csv", import.meta.resolve("vega-datasets"));

/** The main job, on a real public file: every US zip code. */
export async function loadZipcodes(cosmos: Emulator): Promise<void> {
  await cosmos.createContainer({
    database: "geo",
    container: "zipcodes",
    partitionKey: "/state",
    physicalPartitions: 4,
  });
  const spark = SparkSession.builder().getOrCreate();

  console.log("zipcodes.csv, from vega-datasets:");
  const zipcodes = await spark.read.format("csv").option("header", true).option("inferSchema", true).load(ZIPCODES);
  await zipcodes.show(3);

  const report = await zipcodes
    .select(col("zip_code").alias("id"), "city", "county", "state", F.struct("latitude", "longitude").alias("location"))
    .write.format("cosmos.oltp")
    .options(cosmos.options("geo", "zipcodes"))
    .mode("append")
    .save();
  console.log("\nWrite report:", report);

  await showDocuments(cosmos, "geo", "zipcodes");
  await spark.stop();
}
