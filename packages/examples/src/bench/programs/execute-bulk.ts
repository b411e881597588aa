import { sdkLoad } from "./sdk-load.js";

// A call polls for its end once a second, so several overlap to keep the CPU busy.
await sdkLoad(+(process.env.S ?? 5000), +(process.env.C ?? 8), async (items, operations) => {
  const results = await items.executeBulkOperations(operations, { contentResponseOnWriteEnabled: false });
  return results.map(({ response }) => response?.statusCode);
});
