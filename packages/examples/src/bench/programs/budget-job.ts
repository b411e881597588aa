// One process of the budget suite.
import { col, functions as F, SparkSession } from "ursid";

export interface BudgetJob {
  readonly firstId: number;
  readonly rows: number;
  /** The part of the rows that is spread over seven small partitions. The rest make up one. Without it, all are even. */
  readonly smallPart: number | undefined;
  readonly options: Record<string, string | number | boolean>;
}

const { firstId, rows, smallPart, options }: BudgetJob = JSON.parse(process.argv[2]!);
const spark = SparkSession.builder().getOrCreate();
const id = col("id");
const part = smallPart ? F.when(id.lt(firstId + rows * smallPart), id.mod(7).plus(1)).otherwise(0) : id;
await spark
  .range(firstId, firstId + rows)
  .select(id.cast("string"), part.alias("part"))
  .repartition(8, "part")
  .write.format("cosmos.oltp")
  .options(options)
  .save();
await spark.stop();
