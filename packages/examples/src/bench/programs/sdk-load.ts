import { CosmosClient, type Items, type OperationInput } from "@azure/cosmos";
import { readOrders } from "../orders.js";

/** Streams the file through `concurrency` loops, each sending `size` rows at a time and checking every status. */
export async function sdkLoad(
  size: number,
  concurrency: number,
  send: (items: Items, operations: OperationInput[]) => Promise<(number | undefined)[]>,
): Promise<void> {
  const client = new CosmosClient({ endpoint: process.env.COSMOS_ENDPOINT!, key: process.env.COSMOS_KEY! });
  const { items } = client.database("shop").container("orders");
  const batches = readOrders(process.argv[2]!, size);
  const loop = async () => {
    for await (const orders of batches) {
      const statuses = await send(
        items,
        orders.map((order) => ({ operationType: "Upsert", partitionKey: order.pk, resourceBody: order })),
      );
      if (statuses.some((status) => status !== 200 && status !== 201)) throw new Error("A row was not written.");
    }
  };
  await Promise.all(Array.from({ length: concurrency }, loop));
  client.dispose();
}
