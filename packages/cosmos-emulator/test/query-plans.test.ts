import type { FeedOptions } from "@azure/cosmos";
import { expect, test } from "vitest";
import { call, DOCS, query, RANGE, setup } from "./support.js";

const DOCUMENTS = Array.from({ length: 24 }, (_, i) => ({
  id: `${i + 100}`,
  pk: `key${i % 12}`,
  n: ((i * 7) % 24) + 1,
  g: "xyz"[i % 3]!,
  tags: ["p", "q", "r"].slice(i % 4),
  ...(i % 2 === 0 && { half: i + 1 }),
}));
const NUMBERS = DOCUMENTS.map((_, i) => i + 1);
const TAGS = DOCUMENTS.flatMap(({ n, tags }) => tags.map((t) => ({ n, t })));
const byN = DOCUMENTS.toSorted((a, b) => a.n - b.n);
const groups = [..."xyz"].map((g) => ({ g, numbers: DOCUMENTS.filter((row) => row.g === g).map(({ n }) => n) }));
const sum = (numbers: number[]) => numbers.reduce((a, b) => a + b);
const sorted = (rows: unknown[]) => rows.map((row) => JSON.stringify(row)).sort();

/** Results are compared in order only under ORDER BY. */
const QUERIES: Record<string, unknown[]> = {
  "SELECT VALUE c.n FROM c ORDER BY c.n DESC": NUMBERS.toReversed(),
  "SELECT TOP 3 c.id, c.n AS m FROM c WHERE c.n > 2 OR c.n = 1 ORDER BY c.n": [0, 2, 3].map((i) => ({
    id: byN[i]!.id,
    m: i + 1,
  })),
  "SELECT VALUE c.n FROM c ORDER BY c.g DESC, c.n OFFSET 6 LIMIT 5": groups
    .toReversed()
    .flatMap(({ numbers }) => numbers.toSorted((a, b) => a - b))
    .slice(6, 11),
  "SELECT TOP 2 VALUE c.half FROM c ORDER BY c.id DESC": [23, 21],
  "SELECT DISTINCT VALUE c.g FROM c ORDER BY c.g": [..."xyz"],
  "SELECT DISTINCT TOP 2 c.g FROM c ORDER BY c.g DESC": [{ g: "z" }, { g: "y" }],
  "SELECT DISTINCT c.tags FROM c": DOCUMENTS.slice(0, 4).map(({ tags }) => ({ tags })),
  "SELECT VALUE 1 FROM c OFFSET 20 LIMIT 10": [1, 1, 1, 1],
  "SELECT TOP 5 VALUE 1 FROM c": [1, 1, 1, 1, 1],
  "SELECT c.n, t FROM c JOIN t IN c.tags": TAGS,
  "SELECT VALUE c.n FROM c JOIN t IN c.tags ORDER BY c.n": TAGS.map(({ n }) => n).sort((a, b) => a - b),
  "SELECT VALUE t FROM t IN c.tags WHERE t = 'p'": Array(6).fill("p"),
  "SELECT VALUE x.m FROM (SELECT c.n * 2 AS m FROM c) x JOIN (SELECT VALUE 4) y WHERE x.m <= y": [2, 4],
  "SELECT VALUE COUNT(c.half) FROM c": [12],
  "SELECT VALUE (SUM(c.n)) FROM c": [300],
  "SELECT VALUE AVG(c.half) FROM c": [12],
  "SELECT VALUE MIN(c.g) FROM c": ["x"],
  "SELECT VALUE MAX(c.n) FROM c WHERE c.id = '101'": [8],
  "SELECT VALUE MAX(c.none) FROM c": [],
  "SELECT COUNT(1), CountIf(c.n > 20) AS big, MIN(c.n) AS least FROM c": [{ $1: 24, big: 4, least: 1 }],
  "SELECT c.g, SUM(c.n) AS s, AVG(c.n) AS a FROM c GROUP BY c['g']": groups.map(({ g, numbers }) => ({
    g,
    s: sum(numbers),
    a: sum(numbers) / 8,
  })),
  "SELECT VALUE COUNT(1) FROM c JOIN t IN c.tags GROUP BY t": [6, 12, 18],
  "SELECT VALUE UPPER(c.g) FROM c GROUP BY upper( c.g )": [..."XYZ"],
  "SELECT VALUE 1 + 1": [2],
};

async function filled(physicalPartitions: number) {
  const started = await setup({ physicalPartitions });
  await started.emulator.writeDocuments("db", "c", DOCUMENTS);
  return started;
}

function expectResults(sql: string, rows: unknown[]): void {
  const arrange = sql.includes("ORDER BY") ? (all: unknown[]) => all : sorted;
  expect(arrange(rows), sql).toEqual(arrange(QUERIES[sql]!));
}

test.each<FeedOptions>([{ maxItemCount: 3 }, { forceQueryPlan: true }])(
  "the SDK combines three ranges with %j",
  async (options) => {
    const { container } = await filled(3);
    for (const sql of Object.keys(QUERIES))
      expectResults(sql, (await container.items.query(sql, { ...options }).fetchAll()).resources);
  },
);

test("one range runs each query as it is written, page by page", async () => {
  const { emulator } = await filled(1);
  for (const sql of Object.keys(QUERIES)) {
    const rows = [];
    for (let token: string | null = ""; token !== null; ) {
      const page = await query(emulator, sql, { [RANGE]: "0", "x-ms-max-item-count": "4", "x-ms-continuation": token });
      rows.push(...page.json.Documents);
      token = page.headers.get("x-ms-continuation");
    }
    expectResults(sql, rows);
  }
});

test.each([
  ["SELECT c.n, t FROM c JOIN t IN c.tags", TAGS],
  ["SELECT VALUE c.n FROM c ORDER BY c.g DESC", NUMBERS],
  ["SELECT VALUE c.n FROM c ORDER BY c.half", NUMBERS],
  ["SELECT c.pk, COUNT(1) AS n FROM c GROUP BY c.pk", DOCUMENTS.slice(0, 12).map(({ pk }) => ({ pk, n: 2 }))],
])("the continuation of %s holds on both children of a split", async (sql, expected) => {
  const { emulator } = await filled(1);
  const first = await query(emulator, sql, { [RANGE]: "0", "x-ms-max-item-count": "4" });
  const rows = first.json.Documents;
  for (const { id } of await emulator.splitRange("db", "c")) {
    const headers = { [RANGE]: id, "x-ms-continuation": first.headers.get("x-ms-continuation")! };
    rows.push(...(await query(emulator, sql, headers)).json.Documents);
  }
  expect(sorted(rows)).toEqual(sorted(expected));
});

test("a sorted query sees writes between its pages, even with a key too long for a header", async () => {
  const { emulator } = await setup();
  const documents = [..."abcd"].map((id) => ({ id, pk: "a", text: id.repeat(20_000) }));
  await emulator.writeDocuments("db", "c", documents);
  const sql = "SELECT VALUE c.id FROM c ORDER BY c.text";
  const first = await query(emulator, sql, { [RANGE]: "0", "x-ms-max-item-count": "2" });
  await emulator.deleteDocuments("db", "c", documents.slice(1, 3));
  const rest = await query(emulator, sql, {
    [RANGE]: "0",
    "x-ms-continuation": first.headers.get("x-ms-continuation")!,
  });
  expect([first.json.Documents, rest.json.Documents]).toEqual([["a", "b"], ["d"]]);
  expect((await query(emulator, sql, { [RANGE]: "0", "x-ms-continuation": "12" })).status).toBe(400);
});

test("TOP and DISTINCT are right over more rows than are sorted at once", async () => {
  const { emulator } = await setup();
  await emulator.writeDocuments(
    "db",
    "c",
    Array.from({ length: 3000 }, (_, i) => ({ id: `${i}`, n: (i * 7) % 1500 })),
  );
  const run = async (sql: string) => (await query(emulator, sql, { [RANGE]: "0" })).json.Documents;
  expect(await run("SELECT VALUE c.n FROM c ORDER BY c.n DESC OFFSET 1 LIMIT 3")).toEqual([1499, 1498, 1498]);
  expect(await run("SELECT DISTINCT TOP 3 VALUE c.n FROM c ORDER BY c.n")).toEqual([0, 1, 2]);
});

test("the SDK resumes a sorted query with ties from its own token", async () => {
  const { container } = await filled(3);
  const numbers = [];
  let continuationToken: string | undefined;
  do {
    const options = { enableQueryControl: true, maxItemCount: 5, continuationToken };
    const page = await container.items.query("SELECT c.n FROM c ORDER BY c.g DESC", options).fetchNext();
    numbers.push(...page.resources.map(({ n }) => n));
    continuationToken = page.continuationToken;
  } while (continuationToken);
  expect(sorted(numbers)).toEqual(sorted(NUMBERS));
});

test("a client gets no plan that it could not carry out", async () => {
  const { emulator } = await setup();
  const { status, text } = await call(emulator, "POST", DOCS, {
    body: { query: "SELECT VALUE COUNT(1) FROM c GROUP BY c.g" },
    headers: { "x-ms-cosmos-is-query-plan-request": "True", "x-ms-cosmos-supported-query-features": "Aggregate, Top" },
  });
  expect([status, text]).toEqual([400, expect.stringContaining("lacks: GroupBy.")]);
});
