import type { Fault } from "@ursid/cosmos-emulator";
import { expect, test, vi } from "vitest";
import { bulk, call, create, DOCS, KEY, RANGE, setup, statuses, upsert, upserts } from "./support.js";

test("a status fault skips, hits as often as told and ends", async () => {
  const { emulator } = await setup();
  const fault = emulator.injectFault({
    kind: "status",
    status: 429,
    substatus: 3200,
    retryAfterMs: 7,
    skip: 1,
    times: 2,
  });
  const replies = [];
  for (let i = 0; i < 4; i++) replies.push(await bulk(emulator, upserts(3)));
  expect(replies.map(({ status }) => status)).toEqual([200, 429, 429, 200]);
  expect([replies[1]!.substatus, replies[1]!.headers.get("x-ms-retry-after-ms")]).toEqual([3200, "7"]);
  expect(fault.hits).toBe(2);
  expect(emulator.stats()).toMatchObject({ requests: 4, writes: 6, throttled: 6 });
});

test("an items fault fails the entries that it picks, in the requests that have them", async () => {
  const { emulator } = await setup();
  const where = ({ index, id }: { index: number; id: string }) => index >= 3 || id === "1";
  const fault = emulator.injectFault({ kind: "items", status: 429, retryAfterMs: 5, where });
  expect((await bulk(emulator, [upsert("other")])).status).toBe(200);
  expect((await create(emulator, { id: "1", pk: "a" })).status).toBe(201);
  const { status, json } = await bulk(emulator, upserts(5));
  expect([status, statuses(json)]).toEqual([207, [201, 429, 201, 429, 429]]);
  expect(json[1].retryAfterMilliseconds).toBe(5);
  expect([fault.hits, await emulator.count("db", "c"), emulator.stats().throttled]).toEqual([1, 4, 3]);
});

test.each([false, true])("status, reset and hang with afterApply %s", async (afterApply) => {
  const { emulator } = await setup();
  emulator.injectFault({ kind: "status", status: 503, afterApply });
  emulator.injectFault({ kind: "reset", afterApply });
  const hang = emulator.injectFault({ kind: "hang", afterApply });
  expect((await bulk(emulator, [upsert("1")])).status).toBe(503);
  await expect(bulk(emulator, [upsert("2")])).rejects.toMatchObject({ cause: { code: "ECONNRESET" } });
  const hung = bulk(emulator, [upsert("3")]).then(
    () => "answered",
    () => "dropped",
  );
  await vi.waitUntil(() => hang.hits === 1, { timeout: 50_000 });
  expect([await emulator.count("db", "c"), emulator.stats().writes]).toEqual(afterApply ? [3, 3] : [0, 0]);
  await emulator.close();
  expect(await hung).toBe("dropped");
});

test("a split fault retires the addressed range, and the SDK reroutes", async () => {
  const { emulator, container } = await setup();
  const fault = emulator.injectFault({ kind: "split" });
  const results = await container.items.bulk(
    upserts(50).map(({ resourceBody }) => ({ operationType: "Upsert", resourceBody })),
  );
  expect(statuses(results)).toEqual(Array(50).fill(201));
  expect([fault.hits, emulator.stats().writes]).toEqual([1, 50]);
  expect((await emulator.ranges("db", "c")).map(({ id }) => id)).toEqual(["1", "2"]);
  emulator.injectFault({ kind: "split" });
  expect(await create(emulator, { id: "x", pk: "a" })).toMatchObject({ status: 410, substatus: 1002 });
});

test("the first fault that is due wins, and every fault counts its own skips", async () => {
  const { emulator } = await setup();
  emulator.injectFault({ kind: "status", status: 500, skip: 1 });
  emulator.injectFault({ kind: "status", status: 408, skip: 2 });
  const endless = emulator.injectFault({ kind: "status", status: 449, times: Infinity });
  const seen = [];
  for (let i = 0; i < 4; i++) seen.push((await bulk(emulator, upserts(1))).status);
  endless.remove();
  seen.push((await bulk(emulator, upserts(1))).status);
  expect(seen).toEqual([449, 500, 408, 449, 200]);
});

test("a metadata fault leaves documents alone", async () => {
  const { emulator } = await setup();
  emulator.injectFault({ kind: "status", status: 503, on: "metadata" });
  expect((await bulk(emulator, upserts(1))).status).toBe(200);
  expect((await call(emulator, "GET", "/dbs/db/colls/c/pkranges")).status).toBe(503);
});

test("a predicate that throws gives a 500 with its message", async () => {
  const { emulator } = await setup();
  const where = () => {
    throw new Error("oops");
  };
  emulator.injectFault({ kind: "items", status: 429, where });
  expect(await bulk(emulator, upserts(1))).toMatchObject({ status: 500, text: expect.stringContaining("oops") });
});

test.each([
  [{ kind: "slow" }, "kind"],
  [{ kind: "status", status: 200 }, "status"],
  [{ kind: "items", status: 429 }, "where"],
  [{ kind: "split", on: "metadata" }, "on"],
  [{ kind: "reset", times: -1 }, "times"],
  [{ kind: "hang", time: 2 }, '"time"'],
])("the fault %j is refused", async (fault, name) => {
  const { emulator } = await setup();
  expect(() => emulator.injectFault(fault as Fault)).toThrow(name);
});

test("a rate hits about that share of requests or items, and the same ones for the same seed", async () => {
  const { emulator } = await setup();
  const failed = async (seed: number) => {
    const fault = emulator.injectFault({ kind: "items", status: 449, rate: 0.2, seed });
    const { json } = await bulk(emulator, upserts(100));
    fault.remove();
    return statuses(json)!.flatMap((status, i) => (status === 449 ? [i] : []));
  };
  const first = await failed(1);
  expect(Math.abs(first.length - 20)).toBeLessThan(12);
  expect(await failed(1)).toEqual(first);
  expect(await failed(2)).not.toEqual(first);
  const faults = [500, 503].map((status) => emulator.injectFault({ kind: "status", status, rate: 0.3 }));
  for (let i = 0; i < 100; i++) await bulk(emulator, upserts(1));
  expect(Math.abs(faults[0]!.hits - 30)).toBeLessThan(13);
  expect(Math.abs(faults[1]!.hits - 21)).toBeLessThan(13);
});

test("an items fault can follow the write in bulk, and rolls a transaction back", async () => {
  const { emulator } = await setup();
  const where = ({ index }: { index: number }) => index === 1;
  emulator.injectFault({ kind: "items", status: 408, where, afterApply: true });
  emulator.injectFault({ kind: "items", status: 449, where });
  const operations = [upsert("1"), upsert("2")];
  const atomic = await bulk(emulator, operations, { "x-ms-cosmos-batch-atomic": "true", [KEY]: '["a"]' });
  expect([statuses(atomic.json), await emulator.count("db", "c")]).toEqual([[424, 449], 0]);
  expect([statuses((await bulk(emulator, operations)).json), await emulator.count("db", "c")]).toEqual([[201, 408], 2]);
});

test("a fault can be confined to a container and a range", async () => {
  const { emulator } = await setup({ physicalPartitions: 2 });
  const other = emulator.injectFault({ kind: "reset", container: "other" });
  emulator.injectFault({ kind: "status", status: 503, container: "c", range: "1" });
  const read = async (range: string) => (await call(emulator, "GET", DOCS, { headers: { [RANGE]: range } })).status;
  expect([await read("0"), await read("1"), other.hits]).toEqual([200, 503, 0]);
});

test("replyDelayMs and a delay fault hold back the reply, not the write", async () => {
  const slow = await setup({}, { replyDelayMs: 3_600_000 });
  const faulty = await setup();
  faulty.emulator.injectFault({ kind: "delay", ms: 3_600_000 });
  for (const { emulator } of [slow, faulty]) {
    const reply = bulk(emulator, upserts(1)).catch(() => "dropped");
    await vi.waitUntil(() => emulator.stats().writes === 1, { timeout: 50_000 });
    await emulator.close();
    expect(await reply).toBe("dropped");
  }
  expect((await bulk((await setup({}, { replyDelayMs: 5 })).emulator, upserts(1))).status).toBe(200);
});
