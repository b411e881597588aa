import { CosmosClient, PriorityLevel } from "@azure/cosmos";
import { expect, onTestFinished, test } from "vitest";
import { bulk, call, setup, start, upserts } from "./support.js";

test("only the Entra tokens that were given are accepted", async () => {
  const { emulator } = await setup({}, { entraTokens: ["first", "a.b+c"] });
  const signIn = (token: string) =>
    call(emulator, "GET", "/dbs", { headers: { authorization: encodeURIComponent(`type=aad&ver=1.0&sig=${token}`) } });
  expect((await signIn("a.b+c")).status).toBe(200);
  const refused = await signIn("secret");
  expect(refused.status).toBe(401);
  expect(refused.text).not.toMatch(/secret|first/);
});

test("a serverless account has no offers and takes no throughput", async () => {
  const { emulator, client, container } = await setup({}, { serverless: true });
  const refused = { code: 400, message: expect.stringContaining("serverless") };
  await expect(container.readOffer()).rejects.toMatchObject(refused);
  await expect(client.databases.create({ id: "new", throughput: 400 })).rejects.toMatchObject(refused);
  const creating = emulator.createContainer({ database: "new", container: "c", partitionKey: "/pk", throughput: 400 });
  await expect(creating).rejects.toThrow("serverless");
  expect((await call(emulator, "GET", "/dbs")).json._count).toBe(1);
});

test("the API makes shared and autoscale throughput", async () => {
  const { emulator, client, container } = await start();
  await emulator.createDatabase({ database: "db", throughput: 500 });
  await expect(emulator.createDatabase({ database: "db" })).rejects.toMatchObject({ code: "DATABASE_EXISTS" });
  await emulator.createContainer({ database: "db", container: "c", partitionKey: "/pk", maxThroughput: 20_000 });
  expect((await client.database("db").readOffer()).resource!.content).toEqual({ offerThroughput: 500 });
  expect((await container.readOffer()).resource!.content!.offerAutopilotSettings).toEqual({ maxThroughput: 20_000 });
  expect(await emulator.ranges("db", "c")).toHaveLength(2);
});

test("stats count operations and headers, in all and for one container", async () => {
  const { emulator } = await setup();
  await emulator.createContainer({ database: "db", container: "other", partitionKey: "/pk" });
  const { endpoint, key } = emulator;
  const client = new CosmosClient({ endpoint, key, throughputBucket: 2, userAgentSuffix: "my-app" });
  onTestFinished(() => client.dispose());
  await client.database("db").container("other").items.create({ id: "1" }, { priorityLevel: PriorityLevel.Low });
  await bulk(emulator, upserts(3));
  expect(emulator.stats()).toMatchObject({
    requests: 2,
    operations: 4,
    priorityLevels: { Low: 1 },
    throughputBuckets: { 2: 1 },
  });
  expect(Object.keys(emulator.stats("db", "other").userAgents)).toEqual([expect.stringContaining("my-app")]);
  expect(emulator.stats("db", "c")).toMatchObject({ requests: 1, operations: 3, writes: 3 });
});

test("documents can be written and deleted without a client", async () => {
  const { emulator } = await setup({ physicalPartitions: 3, uniqueKeys: ["/n"] });
  const documents = [{ id: "1", pk: "a", n: 1 }, { id: "2", pk: "b" }, { id: "3" }];
  await emulator.writeDocuments("db", "c", [...documents, '{"id":"4","pk":4}']);
  await emulator.deleteDocuments("db", "c", [{ id: "4", pk: 4 }]);
  const fresh = { id: "5", pk: "a", n: 5 };
  for (const [other, message] of [
    [{ id: "6", pk: "a", n: 1 }, "index 1 is refused. Unique"],
    [{ id: 6, pk: "a" }, "index 1 is refused. The id"],
    [{ id: "6", pk: "a", n: 1n }, "index 1"],
    [{ id: "6", pk: "b" }, "one partition key"],
  ] as const) {
    await expect(emulator.writeDocuments("db", "c", [fresh, other], { atomic: true })).rejects.toThrow(message);
  }
  await expect(emulator.deleteDocuments("db", "c", [fresh])).rejects.toThrow("No document");
  expect(await emulator.documents("db", "c")).toEqual(documents);
  expect(emulator.stats().requests).toBe(0);
});
