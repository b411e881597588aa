import { describe, expect, test } from "vitest";
import { bulk, call, create, DOCS, KEY, setup, statuses, tempDir, upsert } from "./support.js";

describe.each(["memory", "disk"])("in %s", (storage) => {
  const options = () => (storage === "disk" ? { dataDir: tempDir() } : {});

  test("a document is created, read, replaced, upserted and deleted", async () => {
    const { emulator, container } = await setup({}, options());
    const item = container.item("1", "a");
    const created = await container.items.create({ id: "1", pk: "a", n: 1 });
    expect(created.statusCode).toBe(201);
    expect((await item.read()).resource).toEqual(created.resource);
    await expect(container.items.create({ id: "1", pk: "a" })).rejects.toMatchObject({ code: 409 });

    const replaced = await item.replace({ ...created.resource, n: 2 });
    expect(replaced.resource).toMatchObject({ n: 2, _rid: created.resource!._rid, _etag: replaced.etag });
    expect(replaced.etag).not.toBe(created.etag);
    expect((await container.items.upsert({ id: "1", pk: "b" })).statusCode).toBe(201);
    expect((await container.items.upsert({ ...replaced.resource, n: 3 })).statusCode).toBe(200);
    expect(await emulator.documents("db", "c")).toEqual([
      { id: "1", pk: "a", n: 3 },
      { id: "1", pk: "b" },
    ]);
    expect(await emulator.documents("db", "c", { limit: 1 })).toHaveLength(1);

    expect((await item.delete()).statusCode).toBe(204);
    expect((await item.read()).statusCode).toBe(404);
    await expect(item.delete()).rejects.toMatchObject({ code: 404 });
    await expect(item.replace({ id: "1", pk: "a" })).rejects.toMatchObject({ code: 404 });
    expect(await emulator.count("db", "c")).toBe(1);
    expect(emulator.stats()).toMatchObject({ requests: 10, writes: 5, throttled: 0 });
  });

  test("the longest id and key fit, and one byte more does not", async () => {
    const { container } = await setup({ partitionKey: ["/a", "/b", "/c"] }, options());
    const long = "é".repeat(1024);
    const [first, second] = ["1", "2"].map((end) => ({ id: "é".repeat(511) + end, a: long, b: long, c: long }));
    for (const document of [first!, second!]) await container.items.create(document);
    expect((await container.item(second!.id, [long, long, long]).read()).resource).toMatchObject(second!);
    await expect(container.items.create({ ...first, id: `${first!.id}x` })).rejects.toThrow("1023 bytes");
    await expect(container.items.create({ ...first, c: `${long}x` })).rejects.toThrow("2048 bytes");
  });

  test("_self links reach a document, its container and its ranges", async () => {
    const { emulator, container } = await setup({}, options());
    const { resource } = await container.items.create({ id: "1", pk: "a" });
    const { _self, _rid } = (await container.read()).resource!;
    const link = resource!._rid.toLowerCase();
    const read = (key: string) => call(emulator, "GET", `/${resource!._self}`, { link, headers: { [KEY]: key } });
    expect((await read('["a"]')).json).toEqual(resource);
    expect((await read('["b"]')).status).toBe(404);
    expect((await call(emulator, "GET", `/${_self}`, { link: _rid.toLowerCase() })).json.id).toBe("c");
    expect((await call(emulator, "GET", `/${_self}pkranges`, { link: _rid.toLowerCase() })).json._count).toBe(1);
  });
});

test("etag conditions hold, also for a document that was deleted and made again", async () => {
  const { container } = await setup();
  const document = { id: "1", pk: "a" };
  const item = container.item("1", "a");
  const when = (type: string, condition: string) => ({ accessCondition: { type, condition } });
  const first = await container.items.create(document);
  expect((await item.read(when("IfNoneMatch", first.etag))).statusCode).toBe(304);
  const second = await item.replace(document, when("IfMatch", first.etag));
  expect((await item.read(when("IfNoneMatch", first.etag))).statusCode).toBe(200);
  const stale = when("IfMatch", first.etag);
  await expect(item.replace(document, stale)).rejects.toMatchObject({ code: 412 });
  await expect(container.items.upsert(document, stale)).rejects.toMatchObject({ code: 412 });
  await expect(container.items.upsert(document, when("IfNoneMatch", "*"))).rejects.toMatchObject({ code: 412 });
  await item.delete(when("IfMatch", second.etag));
  await container.items.create(document);
  await expect(item.delete(stale)).rejects.toMatchObject({ code: 412 });
});

test('absent, null, 5 and "5" are different keys, along a nested path', async () => {
  const { emulator, container } = await setup({ partitionKey: "/addr/zip", physicalPartitions: 3 });
  for (const zip of [undefined, null, 5, "5", true]) await container.items.create({ id: "1", addr: { zip } });
  expect(await emulator.count("db", "c")).toBe(5);
  expect((await container.item("1", null).read()).resource.addr).toEqual({ zip: null });
  expect((await container.item("1", undefined).read()).resource.addr).toEqual({});
  await expect(container.items.create({ id: "1" })).rejects.toMatchObject({ code: 409 });
});

test("V1 keys that differ only past the hashed prefix stay apart", async () => {
  const { container } = await setup({ partitionKeyVersion: 1 });
  const [x, y] = ["x", "y"].map((end) => "k".repeat(100) + end);
  for (const pk of [x, y]) await container.items.create({ id: "1", pk });
  expect((await container.items.readAll({ partitionKey: y }).fetchAll()).resources).toMatchObject([{ pk: y }]);
  await expect(container.items.create({ id: "1", pk: `${x}z` })).rejects.toThrow("101 bytes");
});

test("numbers keep their digits and any property name survives", async () => {
  const { emulator } = await setup();
  const members = '"id":"1","pk":"a","big":9007199254740993,"price":1.10,"__proto__":{"_ts":1}';
  await create(emulator, `{"_etag":"mine",${members},"\\u005fts":5}`);
  const { text } = await call(emulator, "GET", `${DOCS}/1`, { headers: { [KEY]: '["a"]' } });
  expect(text.startsWith(`{${members},"_rid"`)).toBe(true);
  expect((await call(emulator, "GET", DOCS)).text).toContain(text);
  const [document] = await emulator.documents("db", "c");
  expect(Object.keys(document!)).toEqual(["id", "pk", "big", "price", "__proto__"]);
});

const nested = (levels: number) => `{"id":"1","pk":"a","x":${"[".repeat(levels)}${"]".repeat(levels)}}`;

test.each([
  ["no id", '{"pk":"a"}', 400, "id must be a string"],
  ["a numeric id", '{"id":1,"pk":"a"}', 400, "id must be a string"],
  ["half a surrogate pair", '{"id":"\\ud800","pk":"a"}', 400, "surrogate"],
  ["another key", '{"id":"1","pk":"b"}', 400, "differs"],
  ["an array as key", '{"id":"1","pk":["a"]}', 400, "must be a string, a finite number"],
  ["an array as body", "[]", 400, "JSON object"],
  ["broken JSON", '{"id":"1","pk":"a",}', 400, "byte 19"],
  ["broken UTF-8", Buffer.from('{"id":"\xff","pk":"a"}', "latin1"), 400, "UTF-8"],
  ["a number past a double", '{"id":"1","pk":"a","n":1e999}', 400, "too large"],
  ["129 levels", nested(129), 400, "128 levels"],
  ["100,000 levels", nested(100_000), 400, "128 levels"],
  ["over 2 MB", JSON.stringify({ id: "1", pk: "a", x: "x".repeat(2 ** 21) }), 413, "2097152"],
])("a document with %s is refused", async (_, body, status, message) => {
  const { emulator } = await setup();
  expect(await create(emulator, body)).toMatchObject({ status, json: { message: expect.stringContaining(message) } });
  expect((await create(emulator, nested(128))).status).toBe(201);
});

test("a missing or different key header is 400/1001, and a missing container 404/1003", async () => {
  const { emulator } = await setup();
  const body = { id: "1", pk: "a" };
  expect(await call(emulator, "POST", DOCS, { body })).toMatchObject({ status: 400, substatus: 1001 });
  expect(await create(emulator, body, "[null]")).toMatchObject({ status: 400, substatus: 1001 });
  expect(await call(emulator, "GET", "/dbs/db/colls/ordres/docs/1")).toMatchObject({ status: 404, substatus: 1003 });
});

test("an id that no URL can reach is still written and deleted by a batch", async () => {
  const { emulator } = await setup();
  const ids = ["a/b", "a\\b", "a#b", "a "];
  await bulk(
    emulator,
    ids.map((id) => upsert(id)),
  );
  for (const id of ids) {
    const path = `${DOCS}/${encodeURIComponent(id)}`;
    expect((await call(emulator, "GET", path, { headers: { [KEY]: '["a"]' } })).status).toBe(401);
  }
  const { json } = await bulk(
    emulator,
    ids.map((id) => ({ operationType: "Delete", id, partitionKey: '["a"]' })),
  );
  expect(statuses(json)).toEqual([204, 204, 204, 204]);
});

test("return=minimal drops the body of a point write", async () => {
  const { emulator } = await setup();
  const headers = { [KEY]: '["a"]', prefer: "return=minimal" };
  const reply = await call(emulator, "POST", DOCS, { body: { id: "1", pk: "a" }, headers });
  expect(reply).toMatchObject({ status: 201, text: "" });
  expect(reply.headers.get("etag")).toMatch(/^".+"$/);
});

test("a key header with unescaped UTF-8 is refused, not taken for another key", async () => {
  const { emulator, container } = await setup();
  await container.items.create({ id: "1", pk: "é" });
  const headers = { [KEY]: Buffer.from('["é"]').toString("latin1") };
  for (const path of [`${DOCS}/1`, DOCS]) {
    const reply = await call(emulator, "GET", path, { headers });
    expect(reply).toMatchObject({ status: 400, text: expect.stringContaining("non-ASCII") });
  }
});
