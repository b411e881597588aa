import { kinds, type ValueKind } from "@ursid/engine";
import { accountKey, endpoint, regions, resourceName } from "./account-kinds.js";

const JAVA_INT_MAX = 2 ** 31 - 1;

const fraction: ValueKind<number> = {
  expected: "a number above 0 and at most 1",
  parse: (text) => (/^[\d.e-]+$/i.test(text.trim()) && +text > 0 && +text <= 1 ? +text : undefined),
};

export const throughputOptions = {
  "spark.cosmos.throughputControl.enabled": {
    kind: kinds.boolean,
    doc: "Turns throughput control on. It then needs a name, and a target, a priority level or a bucket.",
  },
  "spark.cosmos.throughputControl.name": {
    kind: kinds.name,
    doc: "The group. Jobs on one container with one name share a budget.",
  },
  "spark.cosmos.throughputControl.targetThroughput": {
    kind: kinds.integer(1, JAVA_INT_MAX),
    doc: "The group's RU/s.",
  },
  "spark.cosmos.throughputControl.targetThroughputThreshold": {
    kind: fraction,
    doc: "The group's part of the provisioned RU/s. With both targets, the smaller holds.",
  },
  "spark.cosmos.throughputControl.priorityLevel": {
    kind: kinds.oneOf("High", "Low"),
    doc: "Sent with every request. The service throttles `Low` first.",
  },
  "spark.cosmos.throughputControl.throughputBucket": {
    kind: kinds.integer(1, JAVA_INT_MAX),
    doc: "Sent with every request. The service enforces the bucket's limit, so it takes no target.",
  },
  "spark.cosmos.throughputControl.globalControl.useDedicatedContainer": {
    kind: kinds.boolean,
    doc: "False keeps the budget to this process. By default, true when a control container is named.",
  },
  "spark.cosmos.throughputControl.globalControl.database": {
    kind: resourceName,
    doc: "The control container's database.",
  },
  "spark.cosmos.throughputControl.globalControl.container": {
    kind: resourceName,
    doc: "The container through which processes share a budget. Its partition key must be `/groupId`.",
  },
  "spark.cosmos.throughputControl.globalControl.renewIntervalInMS": {
    kind: kinds.integer(5000, 86_400_000),
    default: 5000,
    doc: "The longest that a process goes without renewing its claim.",
  },
  "spark.cosmos.throughputControl.globalControl.expireIntervalInMS": {
    kind: kinds.integer(1, JAVA_INT_MAX),
    doc: "When a claim that is not renewed lapses. By default and at least, twice the renew interval and a second.",
  },
  "spark.cosmos.throughputControl.accountEndpoint": {
    kind: endpoint,
    secret: true,
    doc: "The control container's account, if it is another.",
  },
  "spark.cosmos.throughputControl.accountKey": { kind: accountKey, secret: true, doc: "That account's key." },
  "spark.cosmos.throughputControl.preferredRegionsList": { kind: regions, doc: "That account's preferred regions." },
} as const;
