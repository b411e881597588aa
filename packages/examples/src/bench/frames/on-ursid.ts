import { col, type DataFrame, functions as F, SparkSession, Window } from "ursid";
import { AIRPORTS, digest, FLIGHTS, LAST_ROWS, ROWS, serve } from "./serve.js";

const spark = SparkSession.builder().master("local[2]").getOrCreate();
const [flights, airports] = [await spark.read.parquet(FLIGHTS), await spark.read.parquet(AIRPORTS)];
if (process.argv[5] === "persist") for (const frame of [flights, airports]) await frame.persist().count();

const pairs = async (frame: DataFrame) => digest((await frame.collect()).map(({ a, b }) => [a, b]));
const totals = async (frame: DataFrame) => Object.values((await frame.first())!).map(Number);
const count = F.count("*").as("a");

await serve({
  filter: () => totals(flights.filter(col("delay").gt(60).and(col("distance").gt(1000))).agg(count, F.sum("distance"))),
  group: () => pairs(flights.groupBy("origin", "destination").agg(count, F.max("delay").as("b"))),
  join: () =>
    pairs(
      flights
        .join(airports, col("origin").eq(col("iata")))
        .groupBy("state")
        .agg(count, F.max("delay").as("b")),
    ),
  window: () =>
    totals(
      flights
        .withColumn("rank", F.rank().over(Window.partitionBy("origin").orderBy(F.desc("delay"))))
        .agg(F.sum("rank")),
    ),
  async sort() {
    const rows = await flights
      .orderBy("delay", "distance")
      .offset(ROWS - LAST_ROWS)
      .collect();
    return digest(rows.map(({ delay, distance }) => [delay, distance]));
  },
});
