import type { Fault } from "@ursid/cosmos-emulator";
import { expect, test, vi } from "vitest";
import { bulk, call, create, setup, statuses, upsert, upserts } from "./support.js";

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
