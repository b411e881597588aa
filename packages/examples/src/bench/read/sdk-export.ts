// The export as a careful user of the SDK would write it: large pages, one write for each, and back-pressure.
import { once } from "node:events";
import { createWriteStream } from "node:fs";
import { finished } from "node:stream/promises";
import { CosmosClient } from "@azure/cosmos";

const [file, mode] = process.argv.slice(2);
const client = new CosmosClient({ endpoint: process.env.COSMOS_ENDPOINT!, key: process.env.COSMOS_KEY! });
const parallel = mode === "parallel" ? { forceQueryPlan: true, maxDegreeOfParallelism: 4 } : {};
const query = client
  .database("shop")
  .container("orders")
  .items.query("SELECT * FROM c", { maxItemCount: 1000, ...parallel });
const output = createWriteStream(file!);
for await (const { resources } of query.getAsyncIterator()) {
  const lines = resources.map(({ _rid, _self, _etag, _attachments, _ts, ...own }) => `${JSON.stringify(own)}\n`);
  if (!output.write(lines.join(""))) await once(output, "drain");
}
await finished(output.end());
client.dispose();
