import { installPython } from "../../src/parity/python.js";
import { startSparkServer } from "../../src/parity/spark-server.js";

/** Gives every suite one Spark Connect server, in `URSID_TEST_SPARK`. One that is named there already is used. */
export default async function setup() {
  installPython();
  if (process.env.URSID_TEST_SPARK) return;
  const { url, stop } = await startSparkServer();
  process.env.URSID_TEST_SPARK = url;
  return stop;
}
