import { keys } from "./keys.js";

export const feedOptions = {
  options: {},
  unsupported: {},
  ignored: {
    "since they apply to the change feed": keys(`
      changeFeed.{mode,startFrom,itemCountPerTriggerHint,performance.monitoring.enabled}
      changeFeed.{batchCheckpointLocation,batchCheckpointLocation.ignoreWhenInvalid}`),
  },
} as const;
