import { sdkLoad } from "./sdk-load.js";

// 100 operations is the most that a call is sure to take.
await sdkLoad(100, 4, async (items, operations) => {
  const results = await items.bulk(operations, { continueOnError: true }, { contentResponseOnWriteEnabled: false });
  return results.map(({ statusCode }) => statusCode);
});
