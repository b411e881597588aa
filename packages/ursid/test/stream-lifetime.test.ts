import { join } from "node:path";
import { SparkSession } from "@ursid/ursid";
import { expect, onTestFinished, test, vi } from "vitest";
import { setup, startNode } from "./support.js";

const SCRIPT = `
  import { SparkSession } from ${JSON.stringify(new URL("../dist/index.js", import.meta.url))};
  const spark = SparkSession.builder().master("local[1]").getOrCreate();
  const feed = await spark.readStream.format("cosmos.oltp.changeFeed").options(JSON.parse(process.env.OPTIONS)).load();
  const query = await feed.writeStream
    .foreachBatch(async (batch) => (await batch.first()).id === "last" && query.stop())
    .option("checkpointLocation", "checkpoint")
    .start();
  await query.processAllAvailable();
  console.log("idle");
`;

test("an active stream holds its process and its checkpoint, and a stopped one neither", async () => {
  const { cosmos, cwd } = await setup({ "stream.mjs": SCRIPT });
  await cosmos.writeDocuments("db", "c", [{ id: "first" }]);
  const options = cosmos.options("db", "c");
  const { child, output, ended } = startNode(["stream.mjs"], { cwd, env: { OPTIONS: JSON.stringify(options) } });
  await vi.waitUntil(() => output.stdout || output.stderr, 50_000);

  const spark = SparkSession.builder().master("local[1]").create();
  onTestFinished(() => spark.stop());
  const feed = await spark.readStream.format("cosmos.oltp.changeFeed").options(options).load();
  const writer = feed.writeStream.foreachBatch(String).option("checkpointLocation", join(cwd, "checkpoint"));
  await expect(writer.start()).rejects.toMatchObject({
    code: "CHECKPOINT_IN_USE",
    message: expect.stringContaining(`${join(cwd, "checkpoint")} is in use by process ${child.pid}`),
  });

  await cosmos.writeDocuments("db", "c", [{ id: "last" }]);
  expect(await ended).toMatchObject({ code: 0, stdout: "idle\n", stderr: "" });
  const query = await writer.start();
  await query.processAllAvailable();
  expect(query.lastProgress).toBeUndefined();
});
