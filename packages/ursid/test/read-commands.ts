import { BIN, setup, startNode, TARGET } from "./support.js";

/** Names and numbers that a trip through objects or columns would change. */
export const AWKWARD = [
  '{"id":"1","pk":"a","_rawBody":"mine","__proto__":{"x":1},"Id":"upper","big":9007199254740993,"_lsn":5}',
  '{"id":"2","pk":"b","fine":0.12345678901234567890123,"none":null,"in":{"_ts":1,"":[{}]},"f":"=1+1","big":1}',
];

/** An emulator whose container db/c has these documents, and a way to run a command on it. */
export async function commandsOn(documents) {
  const { cosmos, cwd } = await setup({}, { partitionKey: "/pk", physicalPartitions: 2 });
  await cosmos.writeDocuments("db", "c", documents);
  // No command may take this up. It is no address, so one that did would fail without connecting.
  const env = { COSMOS_CONNECTION_STRING: cosmos.connectionString, SPARK_REMOTE: "not a cluster" };
  const start = ([command, ...args], nodeFlags = []) =>
    startNode([...nodeFlags, BIN, command, ...TARGET, ...args], { cwd, env });
  return { cosmos, cwd, start, run: (...args) => start(args).ended };
}

export const linesOf = (text) => text.trimEnd().split("\n").sort();
