import { col, type DataFrame, functions as F, lit, type SparkSession } from "@ursid/engine";
import { LINE, readLines } from "../read/json-lines.js";
import { sliceShare } from "./log-files.js";
import type { MirrorFolder } from "./mirror-folder.js";
import type { Part } from "./snapshot.js";
import { BODY, IDENTITY } from "./stored-columns.js";

const LOG_SCHEMA = "identity string, `order` bigint";
const BODY_MARK = ',"body":';

/** Rows of identity and body, at most one for each document. A null body is a delete. */
export interface Layer {
  /** Its files, in groups that each fit in memory. */
  readonly slices: readonly (readonly string[])[];
  read(paths: readonly string[]): Promise<DataFrame>;
}

export const wholeOf = (layer: Layer): Promise<DataFrame> => layer.read(layer.slices.flat());

const mapLayer = ({ slices, read }: Layer, change: (rows: DataFrame) => DataFrame): Layer => ({
  slices,
  read: async (paths) => change(await read(paths)),
});

export const withoutDeletes = (layer: Layer): Layer => mapLayer(layer, (rows) => rows.filter(col(BODY).isNotNull()));

export async function countRows(layers: readonly Layer[]): Promise<number> {
  let rows = 0;
  for (const layer of layers) rows += await (await wholeOf(layer)).count();
  return rows;
}

/** Makes the layers of one sync, and keeps what each of their slices would otherwise compute again. */
export class Layers {
  readonly #spark: SparkSession;
  readonly #kept: DataFrame[] = [];

  constructor(spark: SparkSession) {
    this.#spark = spark;
  }

  /** No layer if the part is empty. `meanBytes` is the size of a document. */
  ofPart(mirror: MirrorFolder, part: Part | undefined, meanBytes: number): Layer[] {
    if (!part || part.rows === 0) return [];
    const sizes = Object.values(part.files);
    const perByte = sliceShare(part.rows * meanBytes, part.rows) / sizes.reduce((sum, size) => sum + size);
    const slices: string[][] = [];
    let room = 0;
    for (const [index, path] of mirror.filesOf(part).entries()) {
      const share = sizes[index]! * perByte;
      if (share > room || index === 0) {
        slices.push([]);
        room = 1;
      }
      slices.at(-1)!.push(path);
      room -= share;
    }
    return [{ slices, read: async (paths) => (await this.#spark.read.parquet(paths)).select(IDENTITY, BODY) }];
  }

  /** The last line for each document in the files of a `ChangeLog`. */
  async ofLog(files: readonly string[]): Promise<Layer[]> {
    if (files.length === 0) return [];
    const repeated = this.#keep(
      (await readLines(this.#spark, files, LOG_SCHEMA))
        .groupBy(col("identity").alias("repeated"))
        .agg(F.min("order").alias("first"), F.max("order").alias("last"))
        .filter(col("first").lt(col("last"))),
    );
    const superseded = col("identity")
      .eq(col("repeated"))
      .and(col("order").lt(col("last")));
    const start = F.instr(LINE, BODY_MARK).plus(BODY_MARK.length);
    const body = F.when(LINE.endsWith("}}"), LINE.substr(start, F.length(LINE).minus(start)));
    const read = async (paths: readonly string[]) =>
      (await readLines(this.#spark, paths, LOG_SCHEMA))
        .join(repeated, superseded, "left_anti")
        .select(col("identity").alias(IDENTITY), body.alias(BODY));
    return [{ slices: files.map((file) => [file]), read }];
  }

  /** A delete for each document of these layers that the files of a `ChangeLog` do not name. */
  async ofMissing(layers: readonly Layer[], files: readonly string[]): Promise<Layer[]> {
    if (layers.length === 0) return [];
    let missing = await identitiesOf(layers);
    if (files.length > 0) {
      const present = (await readLines(this.#spark, files, LOG_SCHEMA)).select(col("identity").alias(IDENTITY));
      missing = missing.join(present, IDENTITY, "left_anti");
    }
    const deletes = this.#keep(missing.withColumn(BODY, lit(null).cast("string")));
    return [{ slices: [[]], read: async () => deletes }];
  }

  /** The older layers, less the documents that the newer ones have a row for. */
  async beneath(older: readonly Layer[], newer: readonly Layer[]): Promise<Layer[]> {
    if (older.length === 0 || newer.length === 0) return [...older];
    const hidden = this.#keep(await identitiesOf(newer));
    return older.map((layer) => mapLayer(layer, (rows) => rows.join(hidden, IDENTITY, "left_anti")));
  }

  async close(): Promise<void> {
    for (const frame of this.#kept) await frame.unpersist();
  }

  #keep(frame: DataFrame): DataFrame {
    this.#kept.push(frame);
    return frame.persist();
  }
}

async function identitiesOf(layers: readonly Layer[]): Promise<DataFrame> {
  const frames = await Promise.all(layers.map(wholeOf));
  return frames.map((rows) => rows.select(IDENTITY)).reduce((all, more) => all.union(more));
}
