import { kinds, type ValueKind } from "@ursid/engine";
import { keys } from "./keys.js";

export const FEED = "spark.cosmos.changeFeed.";

const INSTANT = /^(\d{4}-\d\d-\d\d)T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)$/;

export const startFrom: ValueKind<"beginning" | "now" | { epochMs: number }> = {
  expected: "Beginning, Now, or a time such as 2024-01-02T03:04:05Z",
  parse(text) {
    const [, day] = INSTANT.exec(text.trim()) ?? [];
    if (day === undefined) return kinds.oneOf("beginning", "now").parse(text);
    const epochMs = Date.parse(text.trim());
    // JavaScript takes the 30th of February for a day in March.
    return Number.isNaN(epochMs) || !new Date(day).toISOString().startsWith(day) ? undefined : { epochMs };
  },
};

export const feedOptions = {
  options: {
    "spark.cosmos.changeFeed.mode": {
      kind: kinds.oneOf("LatestVersion", "AllVersionsAndDeletes", "Incremental", "FullFidelity"),
      default: "LatestVersion",
      doc: "Each document as it was last written, or every write and delete. The last two are older names of the first two.",
    },
    "spark.cosmos.changeFeed.startFrom": {
      kind: startFrom,
      doc: "Where to begin when no checkpoint says. By default `Beginning`. `AllVersionsAndDeletes` needs `Now`.",
    },
    "spark.cosmos.changeFeed.itemCountPerTriggerHint": {
      kind: kinds.integer(1),
      doc: "About how many changes make a batch. A transaction is never cut. By default a batch takes all there are.",
    },
    "spark.cosmos.changeFeed.batchCheckpointLocation": {
      kind: kinds.path,
      doc: "For `spark.read`: a folder whose `startOffset/0` says where to begin, and whose `latestOffset/0` is given the end.",
    },
    "spark.cosmos.changeFeed.batchCheckpointLocation.ignoreWhenInvalid": {
      kind: kinds.boolean,
      default: false,
      doc: "Passes over an offset of another container, with a warning, and begins at `startFrom`.",
    },
    "spark.cosmos.changeFeed.readEnabled": {
      kind: kinds.boolean,
      default: false,
      doc: "Spark 2's name: makes a read of `cosmos.oltp` one of `cosmos.oltp.changeFeed`.",
    },
    "spark.cosmos.changeFeed.startFromTheBeginning": {
      kind: kinds.boolean,
      doc: "Spark 2's name: true is `startFrom` `Beginning`, and false is `Now`.",
    },
    "spark.cosmos.changeFeed.checkpointLocation": {
      kind: kinds.path,
      doc: "Spark 2's name: a query with no `checkpointLocation` of its own keeps one in this folder, under its name.",
    },
    "spark.cosmos.changeFeed.queryName": {
      kind: kinds.name,
      doc: "Spark 2's name: the name of a query that is given none.",
    },
  },
  unsupported: {},
  ignored: {
    "since a batch's changes are counted, not estimated": keys("changeFeed.performance.monitoring.enabled"),
  },
} as const;
