// Microsoft's Java SDK, unmodified and in gateway mode, against the emulator.
import { expect, test } from "vitest";
import { byId, newContainer, startPeers } from "./support.js";

const { cosmos, java } = await startPeers({ allVersionsFeed: true });
const ROWS = Array.from({ length: 120 }, (_, n) => ({ id: `${n}`, pk: `key é${n % 12}`, n }));
const LIFE = [404, 201, 409, 200, 412, 200, 200, 412, 200, 204];
const ids = (documents) => byId(documents).map(({ id }) => id);

test("makes, changes and drops databases, containers and offers", async () => {
  const { options } = await newContainer(cosmos);
  expect(await java.call("catalog", options)).toEqual({
    shared: 600,
    ownOffer: 400,
    paths: ["/a", "/b"],
    ttl: 60,
    excluded: "/*",
    autoscale: 20_000,
    ranges: 2,
    containers: ["plain", "two levels é"],
    databases: ["db"],
  });
});

const KEYS = ["a", "é 🐻", "", 1.5, true, null];

test.each([
  ["hash V1", { partitionKeyVersion: 1 }, [...KEYS, undefined]],
  ["hash V2", {}, [...KEYS, undefined]],
  ["two levels", { partitionKey: ["/pk", "/n2"] }, KEYS],
])("point operations find every kind of key under %s", async (_, settings, keys) => {
  const { options } = await newContainer(cosmos, settings);
  for (const pk of keys) {
    const document = { id: "ü 1+%", pk, n2: 2, n: 1 };
    expect(await java.call("points", options, { document }), `${pk}`).toEqual(LIFE);
  }
});

test("an absent level of a hierarchical key is refused, since the SDK sends it as null", async () => {
  const { options } = await newContainer(cosmos, { partitionKey: ["/pk", "/n"] });
  const [, created] = await java.call("points", options, { document: { id: "1", n: 1 } });
  expect(created).toBe(400);
});

test("queries run across ranges, by their plans, and after a split", async () => {
  const { container, options } = await newContainer(cosmos, {}, ROWS);
  const query = (sql, rest = {}) => java.call("query", options, { sql, value: 100, ...rest });
  const numbers = ROWS.map(({ n }) => n);
  expect(await query("SELECT VALUE COUNT(1) FROM c")).toEqual([120]);
  expect(await query("SELECT VALUE AVG(c.n) FROM c")).toEqual([59.5]);
  expect(await query("SELECT VALUE c.n FROM c ORDER BY c.n OFFSET 5 LIMIT 3")).toEqual([5, 6, 7]);
  expect(await query("SELECT TOP 7 * FROM c")).toHaveLength(7);
  expect(await query("SELECT DISTINCT VALUE c.n % 3 FROM c")).toHaveLength(3);
  expect(await query("SELECT c.pk, COUNT(1) AS n FROM c GROUP BY c.pk")).toContainEqual({ pk: "key é3", n: 10 });
  expect(ids(await query("SELECT * FROM r WHERE r['n'] >= @param0", { byRange: true }))).toEqual(ids(ROWS.slice(100)));
  await cosmos.splitRange("db", container);
  expect(await query("SELECT VALUE c.n FROM c ORDER BY c.n DESC")).toEqual(numbers.toReversed());
});

test.each([[["/pk"]], [["/pk", "/n"]]])("reads by key and by identity under %j", async (partitionKey) => {
  const { options } = await newContainer(cosmos, { partitionKey }, ROWS);
  const found = await java.call("query", options, { sql: "SELECT * FROM c", key: "key é3" });
  expect(ids(found)).toEqual(ids(ROWS.filter(({ pk }) => pk === "key é3")));
  const documents = [...ROWS.slice(0, 30), { id: "missing", pk: "a", n: 0 }];
  expect(ids(await java.call("readMany", options, { documents }))).toEqual(ids(ROWS.slice(0, 30)));
});

test("the change feed gives each change once, across a split", async () => {
  const { container, options } = await newContainer(cosmos, {}, ROWS.slice(0, 70));
  const first = await java.call("changes", options, { from: "beginning" });
  expect(ids(first.items)).toEqual(ids(ROWS.slice(0, 70)));
  await cosmos.writeDocuments("db", container, ROWS.slice(70, 90));
  await cosmos.splitRange("db", container);
  cosmos.advanceClock(100);
  await cosmos.writeDocuments("db", container, ROWS.slice(90));
  expect(ids((await java.call("changes", options, { from: first.continuation })).items)).toEqual(ids(ROWS.slice(70)));
  const instant = new Date(Date.now() + 50_000).toISOString();
  expect(ids((await java.call("changes", options, { from: "instant", instant })).items)).toEqual(ids(ROWS.slice(90)));
});

test("the feed of all versions has the deletes", async () => {
  const { container, options } = await newContainer(cosmos);
  const { continuation } = await java.call("changes", options, { from: "now", allVersions: true });
  await cosmos.writeDocuments("db", container, [ROWS[0], ROWS[0]]);
  await cosmos.deleteDocuments("db", container, [ROWS[0]]);
  const { items } = await java.call("changes", options, { from: continuation });
  expect(items.map(({ metadata }) => metadata.operationType)).toEqual(["create", "replace", "delete"]);
});

test("each range tells its size", async () => {
  const { options } = await newContainer(cosmos, {}, ROWS);
  const sizes = await java.call("sizes", options);
  expect(sizes).toHaveLength(3);
  expect(sizes.reduce((sum, { count }) => sum + count, 0)).toBe(120);
  expect(sizes.some(({ kilobytes }) => kilobytes > 0)).toBe(true);
});
