import { jsonDocument, type SparkSession, type StreamReader } from "@ursid/engine";

let count = 0;

/** A stream of one column `n`, fed by `push`. Its offset counts rows, and a batch has at most `size`. */
export async function listStream(spark: SparkSession, size = Number.POSITIVE_INFINITY, name = `list${count++}`) {
  const values: number[] = [];
  const { schema } = spark.createDataFrame([], "n int");
  const { parse, columns } = jsonDocument(schema.fields, { strict: true });
  const seen = { scans: 0, closed: 0 };
  const reader: StreamReader<number> = {
    initialOffset: () => 0,
    restoreOffset: (stored) => stored as number,
    latestOffset: () => values.length,
    planBatch(start, limit, replay) {
      if (limit <= start) return undefined;
      const end = replay ? limit : Math.min(limit, start + size);
      const planScan = () => {
        seen.scans++;
        const partitions = [values.slice(start, end).map((n) => ({ n }))];
        return { partitions, parse, columns: (_, parsed) => columns(parsed) };
      };
      const readerModule = new URL("fixtures/list-reader.js", import.meta.url);
      return { table: { schema, readerModule, planScan }, reached: () => ({ end, more: end < limit }) };
    },
    close: () => void seen.closed++,
  };
  spark.dataSource.register({
    name,
    streamSource: { load: () => ({ schema, description: name, open: () => reader }) },
  });
  return { df: await spark.readStream.format(name).load(), push: (...more: number[]) => values.push(...more), seen };
}

/** Runs what is available, and gives each batch's id and its rows' values. */
export async function batchesOf(df, options = {}) {
  const batches: [number, unknown[]][] = [];
  const query = await df.writeStream
    .foreachBatch(async (batch, id) => batches.push([id, (await batch.collect()).flatMap(Object.values)]))
    .options(options)
    .trigger({ availableNow: true })
    .start();
  await query.awaitTermination();
  return batches;
}

export function gate() {
  let open!: () => void;
  const opened = new Promise<void>((resolve) => {
    open = resolve;
  });
  return { open, opened };
}
