import { sdkLoad } from "./sdk-load.js";

// A call polls for its end once a second, so several overlap to keep the CPU busy.
await sdkLoad(10_000, 4, async (items, operations) => {
  const results = await items.executeBulkOperations(operations, { contentResponseOnWriteEnabled: false });
  return results.map(({ response }) => response?.statusCode);
});
