// A child process that serves one run. It sends its address, and later, when asked, what it received.
import { startEmulator } from "ursid/emulator";
import { type Received, startCountingEndpoint } from "./counting-endpoint.js";

async function startOrdersEmulator(): Promise<{ endpoint: string; received(): Promise<Received> }> {
  const cosmos = await startEmulator({ key: process.env.COSMOS_KEY });
  await cosmos.createContainer({ database: "shop", container: "orders", partitionKey: "/pk", physicalPartitions: 4 });
  const received = async () => ({ writes: cosmos.stats().writes, distinct: await cosmos.count("shop", "orders") });
  return { endpoint: cosmos.endpoint, received };
}

const [kind, rows] = process.argv.slice(2);
const server = await (kind === "emulator" ? startOrdersEmulator() : startCountingEndpoint(Number(rows)));
process.send!(server.endpoint);
process.on("message", async () => process.send!(await server.received()));
process.on("disconnect", () => process.exit());
