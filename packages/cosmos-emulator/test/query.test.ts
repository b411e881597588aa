import type { FeedOptions, SqlQuerySpec } from "@azure/cosmos";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { bulk, call, DOCS, KEY, query, RANGE, SEED, setup, upsert, upserts } from "./support.js";

const ids = (documents: { id?: string }[]) => documents.map(({ id }) => Number(id)).sort((a, b) => a - b);
const upTo = (count: number) => Array.from({ length: count }, (_, i) => i);

/** Thirty documents over four ranges. */
async function filled() {
  const started = await setup();
  const tags = (i: number) => [null, undefined, "1", 1, ["x", { y: 2 }]][i % 5];
  await bulk(
    started.emulator,
    upTo(30).map((i) => upsert(`${i}`, `key${i % 10}`, { even: i % 2 === 0, o: { "a b": tags(i) } })),
  );
  for (const id of ["0", "1", "2"]) await started.emulator.splitRange("db", "c", id);
  return started;
}

describe.each<FeedOptions>([{}, { forceQueryPlan: true }])("with %j", (options) => {
  test("filters and counts give one answer over all ranges", async () => {
    const { container } = await filled();
    const run = async (sql: string | SqlQuerySpec) =>
      (await container.items.query(sql, { ...options, maxItemCount: 4 }).fetchAll()).resources;
    const withValue = (value: unknown) =>
      run({
        query: 'select * from root AS r where r.o["a b"] = @v',
        parameters: [{ name: "@v", value: value as string }],
      });
    expect(ids(await run("SELECT * FROM c"))).toEqual(upTo(30));
    expect(ids(await run("SELECT * FROM c WHERE c.pk = 'key3'"))).toEqual([3, 13, 23]);
    expect(ids(await run("SELECT * FROM c WHERE c.o['a b'] = null AND c.even = true"))).toEqual([0, 10, 20]);
    expect(ids(await run("SELECT * FROM c WHERE c.o['a b'][1].y = 2.0 AND c.even = false"))).toEqual([9, 19, 29]);
    expect(ids(await withValue(1))).toEqual([3, 8, 13, 18, 23, 28]);
    expect(await withValue(["x", { y: 2 }])).toHaveLength(6);
    expect(await withValue(undefined)).toEqual([]);
    expect(await run("SELECT * FROM c WHERE c.id.length = 1")).toEqual([]);
    expect(await run("SELECT VALUE COUNT(1) FROM c")).toEqual([30]);
    expect(await run("SELECT VALUE COUNT(1) FROM c WHERE c.pk = 'key3'")).toEqual([3]);
    expect(await run("SELECT VALUE COUNT(1) FROM c WHERE c.n = 1")).toEqual([0]);
  });
});

test("a split between pages loses and repeats nothing", async () => {
  const { emulator, container } = await filled();
  const seen = [];
  let pages = 0;
  for await (const page of container.items.readAll({ maxItemCount: 2 }).getAsyncIterator()) {
    seen.push(...page.resources);
    if (++pages !== 1) continue;
    for (const { id } of await emulator.ranges("db", "c")) await emulator.splitRange("db", "c", id);
  }
  expect(ids(seen)).toEqual(upTo(30));
});

test("a parent's continuation holds on both children", async () => {
  const { emulator } = await setup();
  await bulk(emulator, upserts(30));
  const first = await call(emulator, "GET", DOCS, { headers: { [RANGE]: "0", "x-ms-max-item-count": "10" } });
  expect(ids(first.json.Documents)).toEqual(upTo(10));
  const rest = [];
  for (const { id } of await emulator.splitRange("db", "c")) {
    const headers = { [RANGE]: id, "x-ms-continuation": first.headers.get("x-ms-continuation")! };
    const page = await call(emulator, "GET", DOCS, { headers });
    expect(page.headers.get("x-ms-continuation")).toBeNull();
    rest.push(...page.json.Documents);
  }
  expect(ids(rest)).toEqual(upTo(30).slice(10));
});

test("EPK headers narrow a range", async () => {
  const { emulator } = await setup();
  await bulk(emulator, upserts(30));
  const narrowed = await query(emulator, "SELECT * FROM c", {
    [RANGE]: "0",
    "x-ms-start-epk": "20",
    "x-ms-end-epk": "FF",
  });
  await emulator.splitRange("db", "c");
  expect(narrowed.json).toEqual((await query(emulator, "SELECT * FROM c", { [RANGE]: "2" })).json);
});

test("a key or a hierarchical prefix scopes a query", async () => {
  const { emulator, container } = await setup({ partitionKey: ["/a", "/b"], physicalPartitions: 3 });
  for (const i of upTo(12)) await container.items.create({ id: `${i}`, a: i % 3, b: i % 2 });
  const within = async (partitionKey: number[]) =>
    ids((await container.items.readAll({ partitionKey }).fetchAll()).resources);
  expect(await within([1])).toEqual([1, 4, 7, 10]);
  expect(await within([1, 0])).toEqual([4, 10]);
  expect((await query(emulator, "SELECT VALUE COUNT(1) FROM c", { [KEY]: "[1]" })).json.Documents).toEqual([4]);
  expect((await query(emulator, "SELECT * FROM c")).text).toContain("enablecrosspartition");
});

test("a page ends at 4 MB", async () => {
  const { emulator } = await setup();
  for (const id of ["0", "1", "2"]) await bulk(emulator, [upsert(id, "a", { text: "x".repeat(1_500_000) })]);
  const { json, headers } = await call(emulator, "GET", DOCS, { headers: { "x-ms-max-item-count": "-1" } });
  expect([json._count, headers.has("x-ms-continuation")]).toEqual([2, true]);
});

test("any property name and scalar can be written as a literal", async () => {
  const { emulator } = await setup();
  const text = fc.oneof(fc.string(), fc.string({ unit: "binary" }), fc.constantFrom("__proto__", "'\"\\\n\0"));
  const scalar = fc.oneof(text, fc.double({ noNaN: true, noDefaultInfinity: true }), fc.boolean(), fc.constant(null));
  await fc.assert(
    fc.asyncProperty(text, scalar, async (name, value) => {
      await bulk(emulator, [upsert("0", "a", { o: { [name]: value } }), upsert("1", "a", { o: { [name]: [value] } })]);
      const { json } = await query(
        emulator,
        `SELECT * FROM c WHERE c.o[${JSON.stringify(name)}] = ${JSON.stringify(value)}`,
      );
      expect(ids(json.Documents)).toEqual([0]);
    }),
    { seed: SEED, numRuns: 100 },
  );
});
