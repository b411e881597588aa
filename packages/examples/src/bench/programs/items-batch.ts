// One atomic batch for each key. The file is in no order, so all of it must be read before the first can go.
import { type Order, readOrders } from "../orders.js";
import { ordersItems } from "./sdk-load.js";

const CONCURRENCY = 32;

const keys = new Map<string, Order[]>();
for await (const orders of readOrders(process.argv[2]!, 1000)) {
  for (const order of orders) if (!keys.get(order.pk)?.push(order)) keys.set(order.pk, [order]);
}

const { items, close } = ordersItems();
const groups = keys.entries();
const loop = async () => {
  for (const [key, orders] of groups) {
    const operations = orders.map((resourceBody) => ({ operationType: "Upsert" as const, resourceBody }));
    const { code } = await items.batch(operations, key, { contentResponseOnWriteEnabled: false });
    if (code !== 200) throw new Error("A batch did not commit.");
  }
};
await Promise.all(Array.from({ length: CONCURRENCY }, loop));
close();
