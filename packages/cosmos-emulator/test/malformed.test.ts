import { once } from "node:events";
import { connect } from "node:net";
import fc from "fast-check";
import { expect, test } from "vitest";
import { bulk, call, create, DOCS, KEY, query, RANGE, SEED, setup, upsert } from "./support.js";

const FRAGMENTS = [...'{}[]",:\\-+.eE01 \n\0é', "\\u00", "true", "nul", ""];

function parses(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

test("a document is taken exactly when JSON.parse takes it, and comes back as it was sent", async () => {
  const { emulator } = await setup();
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(1), fc.constantFrom(...FRAGMENTS)), { maxLength: 2 });
  const seen = { valid: 0, invalid: 0 };
  await fc.assert(
    fc.asyncProperty(fc.jsonValue(), fc.nat(2), edits, async (value, indent, changes) => {
      let member = JSON.stringify(value, null, indent);
      for (const [place, cut, fragment] of changes) {
        const at = place % (member.length + 1);
        member = (member.slice(0, at) + fragment + member.slice(at + cut)).toWellFormed();
      }
      const text = `{"id":"${seen.valid}","pk":"a","v":${member}}`;
      const reply = await create(emulator, text);
      fc.pre(!reply.text.includes("too large for a double"));
      expect(reply.status).toBe(parses(text) ? 201 : 400);
      if (reply.status === 201) expect(reply.text.startsWith(text.slice(0, -1))).toBe(true);
      seen[reply.status === 201 ? "valid" : "invalid"]++;
    }),
    { seed: SEED, numRuns: 600 },
  );
  expect(Math.min(seen.valid, seen.invalid)).toBeGreaterThan(100);
});

test("the last of two equal names counts, however it is spelt", async () => {
  const { emulator } = await setup();
  await create(emulator, '{"id":"first","pk":"b","\\u0069d":"last","p\\u006b":"a"}');
  expect((await call(emulator, "GET", `${DOCS}/last`, { headers: { [KEY]: '["a"]' } })).status).toBe(200);
});

test("no signed request of any shape causes a 500", async () => {
  const { emulator } = await setup({ throughput: 10_000 });
  const offer = (await call(emulator, "GET", "/offers")).json.Offers[0].id;
  const paths = [
    "/",
    "/dbs",
    "/dbs/db/colls",
    "/dbs/db/colls/c",
    "/dbs/db/colls/c/pkranges",
    DOCS,
    DOCS,
    DOCS,
    `${DOCS}/1`,
  ];
  const junk = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    fc.constantFrom({ toString: 1 }, '["a"]', "Upsert", "SELECT * FROM c", "a"),
  );
  const object = (...names: string[]) => fc.dictionary(fc.constantFrom(...names), junk);
  const body = fc.oneof(
    junk,
    object("id", "pk", "partitionKey", "indexingPolicy", "query", "parameters", "defaultTtl", "uniqueKeyPolicy"),
    fc.record({ operations: fc.array(object("op", "path", "from", "value")), condition: junk }),
    fc.record({ id: fc.constant("c"), partitionKey: object("paths", "kind", "version") }),
    fc.record({ content: object("offerThroughput", "offerAutopilotSettings") }),
    fc.array(object("id", "partitionKey", "resourceBody", "ifMatch").map((fields) => ({ ...upsert("1"), ...fields }))),
  );
  const header = fc.constantFrom(
    ...[KEY, RANGE, "x-ms-cosmos-is-batch-request", "x-ms-cosmos-batch-atomic", "x-ms-documentdb-isquery", "if-match"],
    ...["x-ms-continuation", "x-ms-max-item-count", "x-ms-start-epk", "x-ms-cosmos-is-query-plan-request"],
    ...["a-im", "if-none-match", "x-ms-offer-throughput", "x-ms-cosmos-offer-autopilot-settings"],
  );
  const values = ["true", "true", "false", "0", '["a"]', "[[]]", "[1e999]", "null", '{"maxThroughput":{"toString":1}}'];
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom("GET", "POST", "POST", "PUT", "PATCH"),
      fc.constantFrom(...paths, `/offers/${offer}`),
      fc.dictionary(header, fc.constantFrom(...values)),
      body,
      async (method, path, headers, content) => {
        const reply = await call(emulator, method, path, { headers, body: method === "GET" ? undefined : content });
        expect(reply.status, reply.text).toBeLessThan(500);
      },
    ),
    { seed: SEED, numRuns: 800 },
  );
});

test("no run of SQL tokens causes a 500", async () => {
  const { emulator } = await setup();
  const token = fc.constantFrom(..."WHERE AND AS c . [ ] = 1 -1e999 'a' '\\q' \" @p null constructor é".split(" "));
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom("", "SELECT * FROM c", "SELECT * FROM c WHERE c"),
      fc.array(token),
      async (head, tail) => {
        expect([200, 400]).toContain((await query(emulator, [head, ...tail].join(" "))).status);
      },
    ),
    { seed: SEED, numRuns: 150 },
  );
});

test("broken HTTP and abandoned uploads leave the server running", async () => {
  const { emulator } = await setup();
  for (const text of ["nonsense\r\n\r\n", `POST ${DOCS} HTTP/1.1\r\nhost: x\r\ncontent-length: 99\r\n\r\n[{`]) {
    const socket = connect(Number(new URL(emulator.endpoint).port), "127.0.0.1");
    await once(socket.end(text).resume(), "close");
  }
  expect((await fetch(`${emulator.endpoint}dbs/%ff`)).status).toBe(400);
  expect((await bulk(emulator, [upsert("1")])).status).toBe(200);
});
