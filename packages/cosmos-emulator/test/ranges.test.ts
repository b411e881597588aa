import fc from "fast-check";
import { expect, test } from "vitest";
import { bulk, call, DOCS, RANGE, SEED, setup, start, statuses, upserts } from "./support.js";

const PKRANGES = "/dbs/db/colls/c/pkranges";

test("a split retires the parent, and the children count on from its LSN", async () => {
  const { emulator } = await setup();
  await bulk(emulator, upserts(20));
  const middle = `2${"0".repeat(31)}`;
  expect(await emulator.splitRange("db", "c")).toEqual([
    { id: "1", minInclusive: "", maxExclusive: middle },
    { id: "2", minInclusive: middle, maxExclusive: "FF" },
  ]);
  expect(await bulk(emulator, upserts(1))).toMatchObject({ status: 410, substatus: 1002 });
  const { json, headers } = await bulk(emulator, upserts(20), { [RANGE]: "2" });
  const written = statuses(json)!.filter((status) => status === 200).length;
  expect(headers.get("x-ms-session-token")).toBe(`2:-1#${20 + written}`);
  await expect(emulator.splitRange("db", "c", "0")).rejects.toMatchObject({ code: "RANGE_NOT_FOUND" });
});

test("the incremental feed gives what changed, then 304", async () => {
  const { emulator } = await setup({ physicalPartitions: 2 });
  const since = (etag: string) =>
    call(emulator, "GET", PKRANGES, { headers: { "a-im": "Incremental Feed", "if-none-match": etag } });
  const first = await since("");
  const etag = first.headers.get("etag")!;
  expect([first.json._count, (await since(etag)).status]).toEqual([2, 304]);
  await emulator.splitRange("db", "c", "1");
  await emulator.splitRange("db", "c", "3");
  const changed = await since(etag);
  expect(changed.json.PartitionKeyRanges).toMatchObject([
    { id: "2", parents: ["1"] },
    { id: "4", parents: ["1", "3"] },
    { id: "5", parents: ["1", "3"] },
  ]);
  expect((await since(changed.headers.get("etag")!)).status).toBe(304);
  const plain = await call(emulator, "GET", PKRANGES, { headers: { "if-none-match": etag } });
  expect([plain.json._count, plain.headers.get("etag")]).toEqual([4, null]);
});

test.each([1, 2] as const)("version %i keys spread evenly over the ranges", async (partitionKeyVersion) => {
  const { emulator } = await setup({ partitionKeyVersion, physicalPartitions: 3 });
  for (const { id } of await emulator.ranges("db", "c")) {
    await bulk(emulator, upserts(100), { [RANGE]: id });
    expect((await call(emulator, "GET", DOCS, { headers: { [RANGE]: id } })).json._count).toBeGreaterThan(20);
  }
});

test("a range that is too narrow is not split", async () => {
  const { emulator } = await setup({ partitionKeyVersion: 1 });
  for (let i = 0; i < 31; i++) await emulator.splitRange("db", "c");
  await expect(emulator.splitRange("db", "c")).rejects.toThrow("too narrow");
});

test("whatever the key scheme and the splits, ranges tile the keys and the SDK routes as the emulator does", async () => {
  const { emulator, client } = await start();
  const value = fc.oneof(fc.string({ unit: "grapheme", maxLength: 3 }), fc.integer(), fc.boolean(), fc.constant(null));
  const scheme = fc.constantFrom(
    { partitionKey: "/a", partitionKeyVersion: 1 as const },
    { partitionKey: "/a" },
    { partitionKey: ["/a", "/b/c"] },
  );
  const keys = fc.array(fc.tuple(value, value), { minLength: 10, maxLength: 30 });
  let run = 0;
  await fc.assert(
    fc.asyncProperty(
      scheme,
      fc.integer({ min: 1, max: 7 }),
      fc.array(fc.nat()),
      keys,
      async (key, count, splits, values) => {
        const name = `c${run++}`;
        await emulator.createContainer({ database: "db", container: name, physicalPartitions: count, ...key });
        for (const [i, pick] of splits.entries()) {
          await emulator.splitRange("db", name, (await emulator.ranges("db", name))[pick % (count + i)]!.id);
        }
        const ranges = await emulator.ranges("db", name);
        expect([...ranges.map((range) => range.minInclusive), "FF"]).toEqual([
          "",
          ...ranges.map((range) => range.maxExclusive),
        ]);
        expect(ranges.every((range) => range.minInclusive < range.maxExclusive)).toBe(true);

        const { items } = client.database("db").container(name);
        const results = await items.bulk(
          values.map(([a, c], i) => ({ operationType: "Create", resourceBody: { id: `${i}`, a, b: { c } } })),
        );
        expect(statuses(results)).toEqual(values.map(() => 201));
        expect((await items.query("SELECT VALUE COUNT(1) FROM c").fetchAll()).resources).toEqual([values.length]);
      },
    ),
    { seed: SEED, numRuns: 25 },
  );
});
