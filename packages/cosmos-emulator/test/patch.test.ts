import type { PatchOperation } from "@azure/cosmos";
import fc from "fast-check";
import { expect, test } from "vitest";
import { bulk, call, DOCS, KEY, SEED, setup, statuses } from "./support.js";

const DOCUMENT = { id: "1", pk: "a", n: 1, list: [1, 2], o: { x: "y" } };
const set = (path: string, value: unknown) => ({ op: "set", path, value });

async function patchable() {
  const started = await setup();
  const { emulator } = started;
  /** Stores a document, patches it, and gives the reply. */
  const patch = async (body: unknown, document: object | string = DOCUMENT) => {
    await emulator.writeDocuments("db", "c", [document]);
    return call(emulator, "PATCH", `${DOCS}/1`, { body, headers: { [KEY]: '["a"]' } });
  };
  return { ...started, patch, stored: async () => (await emulator.documents("db", "c"))[0] };
}

test("each operation does what the service documents", async () => {
  const { patch, stored } = await patchable();
  const cases: [object, object][] = [
    [{ op: "add", path: "/n", value: null }, { n: null }],
    [{ op: "add", path: "/o/new", value: [{}] }, { o: { x: "y", new: [{}] } }],
    [{ op: "add", path: "/list/0", value: 0 }, { list: [0, 1, 2] }],
    [{ op: "add", path: "/list/2", value: 3 }, { list: [1, 2, 3] }],
    [{ op: "add", path: "/list/-", value: 3 }, { list: [1, 2, 3] }],
    [set("/list/0", 0), { list: [0, 2] }],
    [set('/a~1b~01é"', 1), { 'a/b~1é"': 1 }],
    [{ op: "replace", path: "/o/x", value: 2 }, { o: { x: 2 } }],
    [{ op: "remove", path: "/list/0" }, { list: [2] }],
    [{ op: "remove", path: "/o/x" }, { o: {} }],
    [{ op: "incr", path: "/n", value: -2.5 }, { n: -1.5 }],
    [{ op: "incr", path: "/m", value: 4 }, { m: 4 }],
    [
      { op: "move", from: "/n", path: "/list/1" },
      { n: undefined, list: [1, 1, 2] },
    ],
    [{ op: "move", from: "/o/x", path: "/o" }, { o: "y" }],
  ];
  for (const [operation, changes] of cases) {
    expect((await patch([operation])).status).toBe(200);
    expect(await stored(), JSON.stringify(operation)).toEqual({ ...DOCUMENT, ...changes });
  }
});

test("a bad patch is a 400 that says why, and changes nothing", async () => {
  const { patch, stored } = await patchable();
  const cases: [unknown, string][] = [
    [{ op: "add", path: "/list/3", value: 0 }, "outside its array"],
    [set("/list/01", 0), "outside its array"],
    [set("/missing/x", 0), "no object or array"],
    [set("/n/x", 0), "no object or array"],
    [{ op: "replace", path: "/missing", value: 0 }, "nothing at /missing"],
    [{ op: "remove", path: "/list/2" }, "nothing at /list/2"],
    [{ op: "incr", path: "/o", value: 1 }, "not a number"],
    [{ op: "incr", path: "/n", value: "1" }, "needs a number"],
    [{ op: "move", from: "/o", path: "/o/inner" }, "into itself"],
    [{ op: "move", from: "/pk", path: "/other" }, "cannot be patched"],
    [set("/id", "2"), "cannot be patched"],
    [set("/_ts", 1), "cannot be patched"],
    [set("n", 1), "must look like /a/b"],
    [set("/a~b", 1), "must look like /a/b"],
    [set("/n", undefined), "needs a value"],
    [set("/n", JSON.parse("[".repeat(130) + "]".repeat(130))), "nested"],
    [{ op: "copy", path: "/n" }, '"copy"'],
    [Array(10).fill(set("/n", 1)), "at most 10"],
  ];
  for (const [operations, message] of cases) {
    const reply = await patch([set("/first", true), operations].flat());
    expect(reply).toMatchObject({ status: 400, json: { message: expect.stringContaining(message) } });
    expect(await stored()).toEqual(DOCUMENT);
  }
  expect((await patch({ operations: [] })).status).toBe(400);
  const large = "x".repeat(1_100_000);
  expect((await patch([set("/more", large)], { ...DOCUMENT, large })).status).toBe(413);
});

test("a patch keeps the digits of numbers, adds integers exactly, and removes a repeated name whole", async () => {
  const { patch } = await patchable();
  const operations = [
    { op: "incr", path: "/big", value: 2 },
    { op: "remove", path: "/twice" },
  ];
  const { text } = await patch(operations, '{"twice":1,"id":"1","pk":"a","big":9007199254740993,"f":1.50,"twice":2}');
  expect(text).toMatch(/^{"id":"1","pk":"a","big":9007199254740995,"f":1.50,"_rid"/);
});

test("any members can be set and removed, however the document is spaced", async () => {
  const { patch, stored } = await patchable();
  const name = fc.string({ unit: fc.constantFrom(...'a/~"\\é0'), maxLength: 2 });
  const value = fc.jsonValue({ maxDepth: 1 }).map((json) => JSON.parse(JSON.stringify(json)));
  await fc.assert(
    fc.asyncProperty(
      fc.dictionary(name, value),
      fc.array(fc.tuple(name, value), { minLength: 1, maxLength: 10 }),
      async (o, edits) => {
        const model = { ...o };
        const operations = edits.map(([key, next]) => {
          const path = `/o/${key.replaceAll("~", "~0").replaceAll("/", "~1")}`;
          if (key in model && delete model[key]) return { op: "remove", path };
          model[key] = next;
          return set(path, next);
        });
        await patch(operations, JSON.stringify({ id: "1", pk: "a", o }, null, edits.length % 2));
        expect((await stored())!.o).toEqual(model);
      },
    ),
    { seed: SEED, numRuns: 60 },
  );
});

test("the SDK patches with a condition or an etag, and cannot move a nested key", async () => {
  const { container } = await setup({ partitionKey: "/address/zip" });
  const { etag } = await container.items.create({ id: "1", address: { zip: "z" }, n: 1 });
  const item = container.item("1", "z");
  const operations: PatchOperation[] = [{ op: "incr", path: "/n", value: 1 }];
  const condition = "from items c where c.n < 2 and c._ts > 0";
  expect((await item.patch({ operations, condition })).resource).toMatchObject({ n: 2 });
  await expect(item.patch({ operations, condition })).rejects.toMatchObject({ code: 412 });
  await expect(item.patch({ operations, condition: "FROM c WHERE NOT (c.missing = 1)" })).rejects.toMatchObject({
    code: 412,
  });
  await expect(item.patch({ operations, condition: "c.n = 2" })).rejects.toMatchObject({ code: 400 });
  await expect(item.patch(operations, { accessCondition: { type: "IfMatch", condition: etag } })).rejects.toMatchObject(
    { code: 412 },
  );
  await expect(container.item("2", "z").patch(operations)).rejects.toMatchObject({ code: 404 });
  await item.patch([{ op: "set", path: "/address", value: { zip: "z", city: "x" } }]);
  await expect(item.patch([{ op: "remove", path: "/address" }])).rejects.toThrow("cannot change the partition key");
});

test("patches fail alone in bulk, and together in a transaction", async () => {
  const { emulator, container, stored } = await patchable();
  await emulator.writeDocuments("db", "c", [DOCUMENT]);
  const operations: PatchOperation[] = [{ op: "incr", path: "/n", value: 1 }];
  const entry = (resourceBody: unknown, id = "1") => ({
    resourceBody,
    operationType: "Patch",
    id,
    partitionKey: '["a"]',
  });
  const filtered = { operations, condition: "FROM c WHERE c.n = 1" };
  const { json } = await bulk(emulator, [
    entry(filtered),
    entry(filtered),
    entry(operations),
    entry(operations, "2"),
    entry(undefined),
  ]);
  expect(statuses(json)).toEqual([200, 412, 200, 404, 400]);
  const patch = { operationType: "Patch", id: "1", resourceBody: { operations } } as const;
  expect(statuses((await container.items.batch([patch, { ...patch, resourceBody: filtered }], "a")).result)).toEqual([
    424, 412,
  ]);
  expect(statuses((await container.items.batch([patch, patch], "a")).result)).toEqual([200, 200]);
  expect(await stored()).toMatchObject({ n: 5 });
});
