import { col, functions as F, SparkSession } from "ursid";
import { printTarget, whole } from "../print.js";

const LIMIT_MB = 128;
const KEY_BYTES = 160;

/** Sorts more than fits in memory, and checks that every row comes back once and in order. */
export async function largeSort(rows: number, folder: string): Promise<void> {
  const settings = { "ursid.memoryLimit": `${LIMIT_MB}MB`, "ursid.tempDirectory": folder };
  const spark = SparkSession.builder().master("local[2]").config(settings).create();
  const key = F.repeat(F.md5(col("id").cast("string")), KEY_BYTES / 32);
  const sorted = spark.range(rows).withColumn("key", key).orderBy("key");
  const started = performance.now();
  const seen = new Uint8Array(rows);
  let previous = "";
  for await (const { id, key } of sorted.toLocalIterator<{ id: number; key: string }>()) {
    if (key < previous || key.length !== KEY_BYTES || seen[id])
      throw new Error(`The sort misplaced or repeated row ${id}.`);
    seen[id] = 1;
    previous = key;
  }
  await spark.stop();
  if (seen.includes(0)) throw new Error(`The sort lost row ${seen.indexOf(0)}.`);
  const [megabytes, seconds] = [(rows * (KEY_BYTES + 8)) / 2 ** 20, (performance.now() - started) / 1000];
  console.log(
    `\nSorted and read back ${whole(megabytes)} MB in ${seconds.toFixed(1)} s, under a limit of ${LIMIT_MB} MB`,
  );
  printTarget("× the memory limit", megabytes / LIMIT_MB, "at least", 3);
}
