import { ChangeFeedMode, ChangeFeedStartFrom } from "@azure/cosmos";
import type { Emulator } from "@ursid/cosmos-emulator";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { call, DOCS, drain, KEY, RANGE, SEED, setup, start, tempDir } from "./support.js";

const ALL_VERSIONS = { "a-im": "Full-Fidelity Feed" };
const rows = (from: number, to: number, pk?: string) =>
  Array.from({ length: to - from }, (_, i) => ({ id: `${from + i}`, pk: pk ?? `key${from + i}` }));
const ids = (documents: { id: string }[]) => documents.map(({ id }) => Number(id));

async function feed(emulator: Emulator, headers: Record<string, string> = {}) {
  const reply = await call(emulator, "GET", DOCS, { headers: { "a-im": "Incremental feed", ...headers } });
  return { ...reply, items: reply.json?.Documents ?? [], etag: reply.headers.get("etag")! };
}

test("the feed starts from the beginning, a time, an LSN or now, and gives each document's last write", async () => {
  const { emulator } = await setup();
  await emulator.writeDocuments("db", "c", rows(0, 4));
  emulator.advanceClock(1000);
  await emulator.writeDocuments("db", "c", rows(1, 2));
  await emulator.deleteDocuments("db", "c", rows(2, 3));
  const all = await feed(emulator);
  expect(all).toMatchObject({
    etag: '"6"',
    items: [
      { id: "0", _lsn: 1 },
      { id: "3", _lsn: 4 },
      { id: "1", _lsn: 5 },
    ],
  });
  const since = (seconds: number) => ({
    "if-modified-since": new Date((all.items[2]._ts + seconds) * 1000).toUTCString(),
  });
  expect(ids((await feed(emulator, since(0))).items)).toEqual([1]);
  expect(ids((await feed(emulator, { "if-none-match": '"1"' })).items)).toEqual([3, 1]);
  for (const headers of [since(1), { "if-none-match": "*" }, { "if-none-match": '"5"' }]) {
    expect(await feed(emulator, headers)).toMatchObject({ status: 304, etag: '"6"' });
  }
  expect(await feed(emulator, { "if-none-match": '"9"' })).toMatchObject({ status: 304, etag: '"9"' });
  for (const header of ["if-none-match", "if-modified-since", "a-im"])
    expect((await feed(emulator, { [header]: "x" })).status).toBe(400);
});

test.each([{}, ALL_VERSIONS])("no page ends inside a transaction, with %j", async (mode) => {
  const { emulator } = await setup({}, { allVersionsFeed: true });
  await emulator.writeDocuments("db", "c", rows(0, 3));
  await emulator.writeDocuments("db", "c", rows(3, 8, "a"), { atomic: true });
  await emulator.writeDocuments("db", "c", rows(8, 9));
  const pages = [];
  for (let etag = '"0"'; pages.length < 4; ) {
    const page = await feed(emulator, { ...mode, "if-none-match": etag, "x-ms-max-item-count": "2" });
    etag = page.etag;
    pages.push(page.items.length);
  }
  expect(pages).toEqual([2, 6, 1, 0]);
});

test("a key or a run of EPKs narrows the feed, and a range reports its size", async () => {
  const { emulator, container } = await setup();
  await emulator.writeDocuments("db", "c", rows(0, 100));
  expect(ids((await feed(emulator, { [KEY]: '["key7"]' })).items)).toEqual([7]);
  const upper = await feed(emulator, { [RANGE]: "0", "x-ms-start-epk": "20", "x-ms-end-epk": "FF" });
  await emulator.splitRange("db", "c");
  expect((await feed(emulator, { [RANGE]: "2" })).items).toEqual(upper.items);
  expect([(await feed(emulator, { [RANGE]: "0" })).status, (await feed(emulator)).status]).toEqual([410, 400]);
  const now = await feed(emulator, { [RANGE]: "2", "if-none-match": "*", "x-ms-documentdb-populatequotainfo": "true" });
  expect(now.headers.get("x-ms-resource-usage")).toContain(`documentsCount=${upper.items.length};`);
  await emulator.deleteDocuments("db", "c", rows(0, 1));
  const { headers } = await container.read({ populateQuotaInfo: true });
  expect(headers["x-ms-resource-usage"]).toContain("documentsSize=3;documentsCount=99;");
});

test("the SDK follows both modes over several ranges and through splits", async () => {
  const { emulator, container } = await setup({ physicalPartitions: 3 }, { allVersionsFeed: true });
  const follow = (changeFeedMode: ChangeFeedMode) =>
    container.items.getChangeFeedIterator({
      changeFeedMode,
      changeFeedStartFrom: ChangeFeedStartFrom.Now(),
      maxItemCount: 4,
    });
  const [latest, all] = [follow(ChangeFeedMode.LatestVersion), follow(ChangeFeedMode.AllVersionsAndDeletes)];
  expect([await drain(latest), await drain(all)]).toEqual([[], []]);
  await emulator.writeDocuments("db", "c", rows(0, 20));
  const first = [(await latest.readNext()).result, (await all.readNext()).result];
  for (const { id } of await emulator.ranges("db", "c")) await emulator.splitRange("db", "c", id);
  await emulator.writeDocuments("db", "c", rows(20, 40));
  expect(ids([...first[0]!, ...(await drain(latest))]).sort((a, b) => a - b)).toEqual(ids(rows(0, 40)));
  expect(ids([...first[1]!, ...(await drain(all))].map(({ current }) => current)).sort((a, b) => a - b)).toEqual(
    ids(rows(0, 40)),
  );
  const ofKey = container.items.getChangeFeedIterator({ changeFeedStartFrom: ChangeFeedStartFrom.Beginning("key3") });
  expect(ids(await drain(ofKey))).toEqual([3]);
});

test.each([false, true])("every version is described, with previousImages %s", async (previousImages) => {
  const { emulator } = await setup({ defaultTtl: 1000 }, { allVersionsFeed: true, previousImages });
  const [one, two] = [
    { id: "1", pk: "a", n: 1 },
    { id: "1", pk: "a", n: 2 },
  ];
  await emulator.writeDocuments("db", "c", [one, two]);
  await emulator.deleteDocuments("db", "c", [one]);
  await emulator.writeDocuments("db", "c", [one]);
  emulator.advanceClock(1000);
  const { items } = await feed(emulator, { ...ALL_VERSIONS, "if-none-match": '"0"' });
  const deleted = { operationType: "delete", id: "1", partitionKey: { pk: "a" } };
  expect(items).toMatchObject([
    { current: one, metadata: { operationType: "create", lsn: 1, crts: items[0].current._ts } },
    { current: two, metadata: { operationType: "replace", lsn: 2, previousImageLSN: 1 } },
    { metadata: { ...deleted, lsn: 3, previousImageLSN: 2, timeToLiveExpired: false } },
    { current: one, metadata: { operationType: "create", lsn: 4 } },
    { metadata: { ...deleted, lsn: 5, timeToLiveExpired: true } },
  ]);
  expect(items[2].current).toEqual({});
  const previous = items.map((item: { previous?: { n: number } }) => item.previous?.n ?? 0);
  expect(previous).toEqual(previousImages ? [0, 1, 2, 0, 1] : [0, 0, 0, 0, 0]);
  expect((await feed(emulator, ALL_VERSIONS)).text).toContain("only from now");
});

test("the all-versions feed is refused while it is off, and never skips the writes that it missed", async () => {
  const dataDir = tempDir();
  const from = async (emulator: Emulator, lsn: number) =>
    feed(emulator, { ...ALL_VERSIONS, "if-none-match": `"${lsn}"` });
  await (await setup({}, { dataDir })).emulator.close();
  for (const [i, allVersionsFeed] of [true, false, true, true].entries()) {
    const { emulator } = await start({ dataDir, allVersionsFeed });
    await emulator.writeDocuments("db", "c", rows(i, i + 1));
    if (!allVersionsFeed)
      expect(await from(emulator, i)).toMatchObject({ status: 400, text: expect.stringContaining("not enabled") });
    await emulator.close();
  }
  const { emulator } = await start({ dataDir, allVersionsFeed: true });
  expect(await from(emulator, 1)).toMatchObject({ status: 400, text: expect.stringContaining("retention") });
  expect((await from(emulator, 2)).items).toMatchObject([{ current: { id: "2" } }, { current: { id: "3" } }]);
});

describe.each(["memory", "disk"])("in %s", (storage) => {
  test("through random writes and splits, both feeds and a scan of each range agree with the container", async () => {
    const { emulator } = await setup(
      {},
      { allVersionsFeed: true, dataDir: storage === "disk" ? tempDir() : undefined },
    );
    const step = fc.record({
      ids: fc.array(fc.nat(30), { minLength: 60, maxLength: 90 }),
      atomic: fc.boolean(),
      dice: fc.nat(5),
    });
    const [latest, replayed] = [new Map<string, number>(), new Map<string, number>()];
    let etags = new Map([["0", '"0"']]);
    for (const [round, { ids, atomic, dice }] of fc.sample(step, { seed: SEED, numRuns: 12 }).entries()) {
      const documents = ids.map((id, i) => ({
        id: `${atomic ? id - (id % 8) : id}`,
        pk: atomic ? 0 : id % 8,
        n: round * 100 + i,
      }));
      await emulator.writeDocuments("db", "c", documents, { atomic });
      if (dice < 3) await emulator.deleteDocuments("db", "c", documents.slice(0, 1));
      if (dice === 0) {
        const [[parent, etag], ...others] = [...etags] as [[string, string]];
        etags = new Map([
          ...others,
          ...(await emulator.splitRange("db", "c", parent)).map(({ id }) => [id, etag] as const),
        ]);
      }
      const scanned = new Map<string, number>();
      for (const [range, etag] of etags) {
        const headers = { [RANGE]: range, "if-none-match": etag };
        const page = await feed(emulator, headers);
        expect(new Set(page.items.map(({ id }: { id: string }) => id)).size).toBe(page.items.length);
        for (const { id, n } of page.items) latest.set(id, n);
        for (const { current, metadata } of (await feed(emulator, { ...headers, ...ALL_VERSIONS })).items) {
          if (metadata.id) for (const copy of [latest, replayed]) copy.delete(metadata.id);
          else replayed.set(current.id, current.n);
        }
        for (const { id, n } of (await call(emulator, "GET", DOCS, { headers: { [RANGE]: range } })).json.Documents)
          scanned.set(id, n);
        etags.set(range, page.etag);
      }
      const stored = new Map((await emulator.documents("db", "c")).map(({ id, n }) => [id, n]));
      expect([latest, replayed, scanned]).toEqual([stored, stored, stored]);
    }
    expect(etags.size).toBeGreaterThan(1);
  });
});
