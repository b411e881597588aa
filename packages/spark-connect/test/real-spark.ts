import { afterAll } from "vitest";
import { SparkSession } from "../../ursid/dist/index.js";

/** The server that `npm run test:spark` has started. */
export const SERVER = process.env.URSID_TEST_SPARK;

/** Queries of a few rows spend their time on what these turn off. */
const SMALL_QUERIES = {
  "spark.sql.shuffle.partitions": 1,
  "spark.sql.adaptive.enabled": false,
  "spark.sql.codegen.wholeStage": false,
  "spark.sql.codegen.factoryMode": "NO_CODEGEN",
  "spark.sql.leafNodeDefaultParallelism": 1,
  "spark.sql.artifact.isolation.enabled": false,
};

export function remoteSession() {
  const spark = SparkSession.builder().remote(SERVER).config(SMALL_QUERIES).create();
  afterAll(() => spark.stop());
  return spark;
}

export function localSession() {
  const spark = SparkSession.builder().master("local[2]").create();
  afterAll(() => spark.stop());
  return spark;
}
