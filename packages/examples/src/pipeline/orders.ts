// A pipeline in two parts: transformations that need only a frame, and a thin job around them that does the I/O.
import { col, type DataFrame, functions as F, type SparkSession, udf, Window, type WriteReport } from "ursid";

export const EVENT_SCHEMA =
  "orderId string, customer string, version int, status string, amount double, currency string";

/** What one unit of each currency is worth. */
export type Rates = Readonly<Record<string, number>>;

/** The last version of each order, unless that cancelled it. */
export function openOrders(events: DataFrame): DataFrame {
  const newestFirst = Window.partitionBy("orderId").orderBy(col("version").desc());
  return events
    .withColumn("age", F.row_number().over(newestFirst))
    .filter(col("age").eq(1).and(col("status").neq("cancelled")))
    .drop("age");
}

function convert(amount: number, currency: string, rates: Rates): number {
  const rate = rates[currency];
  if (rate === undefined) throw new Error(`There is no rate for ${currency}.`);
  return amount * rate;
}

/** A document for each customer, with the number and the value of their orders. */
export function customerTotals(orders: DataFrame, rates: Rates): DataFrame {
  const value = udf(convert, "double", { args: [rates] });
  return orders
    .groupBy(col("customer").alias("id"))
    .agg(F.count("*").alias("orders"), F.sum(value("amount", "currency")).alias("total"));
}

/** Reads order events from JSON files, and stores the customers' totals in a container whose key is `/id`. */
export async function storeTotals(
  spark: SparkSession,
  path: string,
  rates: Rates,
  container: Readonly<Record<string, string>>,
): Promise<WriteReport> {
  const events = await spark.read.schema(EVENT_SCHEMA).json(path);
  return customerTotals(openOrders(events), rates).write.format("cosmos.oltp").options(container).save();
}
