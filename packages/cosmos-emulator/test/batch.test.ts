import type { OperationInput } from "@azure/cosmos";
import { expect, test } from "vitest";
import { bulk, RANGE, setup, statuses, upsert, upserts } from "./support.js";

const creates = (...ids: string[]): OperationInput[] =>
  ids.map((id) => ({ operationType: "Create", resourceBody: { id, pk: "a" } }));

test("an atomic batch sees its own writes and takes one LSN", async () => {
  const { emulator, container } = await setup();
  const { result, headers } = await container.items.batch(
    [
      ...creates("1", "2"),
      { operationType: "Replace", id: "1", resourceBody: { id: "1", pk: "a", n: 2 } },
      { operationType: "Read", id: "1" },
      { operationType: "Delete", id: "2" },
      ...creates("2"),
    ],
    "a",
  );
  expect(statuses(result)).toEqual([201, 201, 200, 200, 204, 201]);
  expect(result![3]!.resourceBody).toMatchObject({ n: 2, _etag: result![2]!.eTag });
  expect(result![2]!.eTag).not.toBe(result![0]!.eTag);
  expect(headers["x-ms-session-token"]).toBe("0:-1#1");
  expect(await emulator.count("db", "c")).toBe(2);
});

test("a failure rolls an atomic batch back", async () => {
  const { emulator, container } = await setup();
  await container.items.batch(creates("1", "2"), "a");
  const failed = await container.items.batch([{ operationType: "Delete", id: "1" }, ...creates("3", "2", "4")], "a");
  expect([failed.code, statuses(failed.result)]).toEqual([207, [424, 424, 409, 424]]);
  const stranger = await container.items.batch(creates("5"), "b");
  expect(stranger.result).toMatchObject([{ statusCode: 400, subStatusCode: 1001 }]);
  expect((await emulator.documents("db", "c")).map(({ id }) => id)).toEqual(["1", "2"]);
  expect(emulator.stats().writes).toBe(2);
});

test("executeBulkOperations writes over several ranges, through a split and 429s", async () => {
  const { emulator, container } = await setup({ physicalPartitions: 4 });
  const faults = [
    emulator.injectFault({ kind: "split" }),
    emulator.injectFault({ kind: "items", status: 429, retryAfterMs: 1, where: ({ index }) => index === 2 }),
  ];
  const results = await container.items.executeBulkOperations(
    upserts(200).map(({ resourceBody }) => ({ operationType: "Upsert", partitionKey: resourceBody.pk, resourceBody })),
  );
  expect(results.map(({ response }) => response?.statusCode)).toEqual(Array(200).fill(201));
  expect(faults.map(({ hits }) => hits)).toEqual([1, 1]);
  expect(await emulator.count("db", "c")).toBe(200);
});

test("bulk judges each entry alone, or stops at the first failure if told to", async () => {
  const { emulator } = await setup();
  const operations = [
    upsert("1"),
    { ...upsert("1"), operationType: "Create" },
    { ...upsert("2"), partitionKey: '["b"]' },
    { ...upsert("2"), partitionKey: undefined },
    upsert(""),
    { ...upsert("1"), ifMatch: '"old"' },
    upsert("3"),
  ];
  const { status, json } = await bulk(emulator, operations);
  expect([status, statuses(json)]).toEqual([207, [201, 409, 400, 400, 400, 412, 201]]);
  expect(json[2].subStatusCode).toBe(1001);
  const stopped = await bulk(emulator, operations, { "x-ms-cosmos-batch-continue-on-error": "false" });
  expect(statuses(stopped.json)).toEqual([200, 409, 424, 424, 424, 424, 424]);
});

test("an entry whose key belongs to another range gets 410/1002", async () => {
  const { emulator } = await setup({ physicalPartitions: 2 });
  const lower = await bulk(emulator, upserts(40));
  const upper = await bulk(emulator, upserts(40), { [RANGE]: "1" });
  expect(statuses(upper.json)).toEqual(statuses(lower.json)!.map((status) => (status === 201 ? 410 : 201)));
  expect(lower.json).toContainEqual({ statusCode: 410, subStatusCode: 1002, requestCharge: 0 });
  expect(await emulator.count("db", "c")).toBe(40);
});

test("both ways to ask for minimal results drop the bodies of writes only", async () => {
  const { emulator } = await setup();
  const read = { operationType: "Read", id: "1", partitionKey: '["a"]' };
  const bodies = ({ json }: { json: object[] }) => json.map((entry) => "resourceBody" in entry);
  expect(bodies(await bulk(emulator, [upsert("1"), read], { prefer: "return=minimal" }))).toEqual([false, true]);
  const mixed = [{ ...upsert("1"), minimalReturnPreference: true }, upsert("2")];
  expect(bodies(await bulk(emulator, mixed))).toEqual([false, true]);
});

test("reads past 4 MB get 413/3402", async () => {
  const { emulator } = await setup();
  await bulk(emulator, [upsert("1", "a", { text: "x".repeat(1_500_000) })]);
  const { json } = await bulk(emulator, Array(3).fill({ operationType: "Read", id: "1", partitionKey: '["a"]' }));
  expect(statuses(json)).toEqual([200, 200, 413]);
  expect(json[2].subStatusCode).toBe(3402);
});

test.each([
  ["101 operations", upserts(101), "at most 100"],
  ["no operations", [], "at least one"],
  ["an unknown operation", [upsert("1"), { operationType: "Merge" }], '"Merge"'],
  ["a null entry", [upsert("1"), null], "JSON object"],
  ["a cut-off body", JSON.stringify(upserts(2)).slice(0, -1), "not valid JSON"],
  ["a binary body", Buffer.from([0x81, 0]), "HybridRow"],
])("a batch with %s is refused whole", async (_, body, message) => {
  const { emulator } = await setup();
  expect(await bulk(emulator, body)).toMatchObject({
    status: 400,
    json: { message: expect.stringContaining(message) },
  });
  expect(await emulator.count("db", "c")).toBe(0);
});
