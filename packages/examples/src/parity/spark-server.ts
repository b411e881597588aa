import { startOutside } from "./outside-process.js";
import { outsideSource, PYTHON } from "./python.js";

/** Starts PySpark's own Spark Connect server on loopback. It needs `installPython` first. */
export async function startSparkServer(): Promise<{ url: string; stop(): Promise<void> }> {
  const server = startOutside(PYTHON, ["-B", outsideSource("connect_server.py")], { PYSPARK_PYTHON: PYTHON });
  try {
    return { url: `sc://127.0.0.1:${await server.nextLine()}`, stop: server.stop };
  } catch (error) {
    await server.stop();
    throw error;
  }
}
