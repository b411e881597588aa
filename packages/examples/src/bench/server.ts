// A child process that serves one run. It sends its address, and later, when asked, what it received.
import { startEmulator } from "ursid/emulator";
import { type Received, startCountingEndpoint } from "./counting-endpoint.js";
import type { Conditions } from "./measure.js";

async function startOrdersEmulator({
  ranges = 4,
  replyDelayMs,
}: Conditions): Promise<{ endpoint: string; received(): Promise<Received> }> {
  const cosmos = await startEmulator({ key: process.env.COSMOS_KEY, replyDelayMs });
  await cosmos.createContainer({
    database: "shop",
    container: "orders",
    partitionKey: "/pk",
    physicalPartitions: ranges,
  });
  const received = async () => ({ ...cosmos.stats(), distinct: await cosmos.count("shop", "orders") });
  return { endpoint: cosmos.endpoint, received };
}

const [kind, rows, conditions] = process.argv.slice(2);
const server = await (kind === "emulator"
  ? startOrdersEmulator(JSON.parse(conditions!))
  : startCountingEndpoint(Number(rows)));
process.send!(server.endpoint);
process.on("message", async () => process.send!(await server.received()));
process.on("disconnect", () => process.exit());
