import { describe, expect, test } from "vitest";
import { bulk, create, KEY, setup, start, statuses, tempDir, upsert } from "./support.js";

const ATOMIC = { "x-ms-cosmos-batch-atomic": "true", [KEY]: '["a"]' };
const remove = (id: string) => ({ operationType: "Delete", id, partitionKey: '["a"]' });
const withEmail = (id: string, email: unknown, pk = "a") => upsert(id, pk, { email });

test("a unique key holds within a partition key, and a missing value counts as null", async () => {
  const { emulator } = await setup({ uniqueKeys: ["/email"] });
  const operations = [
    [withEmail("1", "x"), 201],
    [withEmail("1", "x"), 200],
    [withEmail("2", "x"), 409],
    [withEmail("2", "x", "b"), 201],
    [withEmail("2", null), 201],
    [withEmail("3", undefined), 409],
    [{ ...remove("2"), operationType: "Patch", resourceBody: [{ op: "set", path: "/email", value: "x" }] }, 409],
    [remove("1"), 204],
    [withEmail("3", "x"), 201],
  ] as const;
  const { json } = await bulk(
    emulator,
    operations.map(([operation]) => operation),
  );
  expect(statuses(json)).toEqual(operations.map(([, status]) => status));
});

test("a transaction sees its own unique keys, and a failed one takes and frees none", async () => {
  const { emulator } = await setup({ uniqueKeys: ["/email"] });
  const run = async (...operations: object[]) => statuses((await bulk(emulator, operations, ATOMIC)).json);
  expect(await run(withEmail("1", "x"), withEmail("2", "x"))).toEqual([424, 409]);
  expect(await run(withEmail("2", "x"))).toEqual([201]);
  expect(await run(remove("2"), remove("missing"))).toEqual([424, 404]);
  expect(await run(withEmail("1", "x"))).toEqual([409]);
  expect(await run(withEmail("2", "y"), withEmail("1", "x"))).toEqual([200, 201]);
});

test("unique keys made by the SDK may have several paths, outlive a restart, and cannot change", async () => {
  const dataDir = tempDir();
  const before = await start({ dataDir });
  const { database } = await before.client.databases.create({ id: "db" });
  await database.containers.create({
    id: "c",
    partitionKey: "/pk",
    uniqueKeyPolicy: { uniqueKeys: [{ paths: ["/a", "/o/b"] }] },
  });
  await before.container.items.create({ id: "1", pk: "a", a: 1, o: { b: 1 } });
  await before.emulator.close();
  const { container } = await start({ dataDir });
  await container.items.create({ id: "2", pk: "a", a: 1, o: { b: "1" } });
  await expect(container.items.create({ id: "3", pk: "a", a: 1, o: { b: 1 } })).rejects.toMatchObject({ code: 409 });
  await container.replace({ ...(await container.read()).resource!, defaultTtl: -1 });
  await expect(container.replace({ id: "c", partitionKey: { paths: ["/pk"] } })).rejects.toThrow(
    "unique keys cannot change",
  );
});

describe.each(["memory", "disk"])("in %s", (storage) => {
  test("documents expire by their own ttl or the default, counted from their last write", async () => {
    const { emulator, container } = await setup(
      { defaultTtl: 1000, uniqueKeys: ["/id"] },
      storage === "disk" ? { dataDir: tempDir() } : {},
    );
    const idsAfter = async (seconds: number) => {
      emulator.advanceClock(seconds);
      expect((await create(emulator, "not JSON")).status).toBe(400);
      return (await container.items.readAll().fetchAll()).resources.map(({ id }) => id);
    };
    const ttls = { short: 500, usual: undefined, renewed: undefined, never: -1 };
    await bulk(
      emulator,
      Object.entries(ttls).map(([id, ttl]) => upsert(id, "a", { ttl })),
    );
    expect(await idsAfter(500)).toEqual(["usual", "renewed", "never"]);
    await container.item("renewed", "a").patch([{ op: "set", path: "/n", value: 1 }]);
    expect(await idsAfter(500)).toEqual(["renewed", "never"]);
    expect((await container.item("usual", "a").read()).statusCode).toBe(404);
    expect((await create(emulator, { id: "usual", pk: "a" })).status).toBe(201);
    emulator.advanceClock(1000);
    expect(await emulator.count("db", "c")).toBe(1);
  });
});

test("ttl means nothing until the container turns TTL on, and must then be valid", async () => {
  const { emulator, container } = await setup();
  await bulk(emulator, [
    upsert("1", "a", { ttl: 1 }),
    upsert("2", "a", { ttl: "soon" }),
    upsert("3", "a", { o: { ttl: 1 } }),
  ]);
  emulator.advanceClock(10);
  expect(await emulator.count("db", "c")).toBe(3);
  expect(
    (await container.replace({ ...(await container.read()).resource!, defaultTtl: -1 })).resource!.defaultTtl,
  ).toBe(-1);
  expect(await emulator.count("db", "c")).toBe(2);
  const { json } = await bulk(
    emulator,
    [0, 1.5, null, "1", 2 ** 31].map((ttl) => upsert("4", "a", { ttl })),
  );
  expect(statuses(json)).toEqual([400, 400, 400, 400, 400]);
});
