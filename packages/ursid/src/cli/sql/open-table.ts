import { readdir } from "node:fs/promises";
import { type DataFrame, OptionError, type SparkSession } from "../../index.js";

const CSV = { header: true, inferSchema: true };

/** The files of `--table`, read as their extension says. A folder is judged by its first file of a known kind. */
export async function openTable(spark: SparkSession, path: string): Promise<DataFrame> {
  const names = await readdir(path, { recursive: true }).catch(() => [path]);
  const extension = names
    .map((name) => /\.(csv|tsv|jsonl?|ndjson|parquet)(\.gz)?$/i.exec(name)?.[1])
    .find(Boolean)
    ?.toLowerCase();
  if (extension === "csv") return spark.read.csv(path, CSV);
  if (extension === "tsv") return spark.read.csv(path, { ...CSV, sep: "\t" });
  if (extension) return extension === "parquet" ? spark.read.parquet(path) : spark.read.json(path);
  const fix = `Begin with: CREATE TEMP VIEW t USING csv OPTIONS (path '...', header true);`;
  throw new OptionError("UNKNOWN_FORMAT", `The name ${path} does not tell its format. ${fix}`);
}
