import fc from "fast-check";
import { expect, test } from "vitest";
import { KEY, query, SEED, setup } from "./support.js";

const DOCUMENT = { id: "1", pk: "a", n: 2, s: "Abc", nil: null, list: [1, "x", { k: 1, j: 2 }], o: { a: 1 } };
const IN_KEY = { [KEY]: '["a"]' };

/** Each expression with its value over DOCUMENT. */
const EXPRESSIONS: Record<string, Record<string, unknown>> = {
  "three-valued logic": {
    "c.none = c.none": undefined,
    "c.nil = null": true,
    "c.n != '2'": undefined,
    "c.n <> 3": true,
    "c.o = {a: 1.0}": true,
    "c.list < c.list": undefined,
    "NOT (c.none > 1)": undefined,
    "NOT c.n = 3": true,
    "c.none OR true": true,
    "c.none OR false": undefined,
    "c.none AND false": false,
    "c.n AND true": undefined,
    "c.n IN (1, 2)": true,
    "c.n NOT IN (1, 3)": true,
    "c.n IN (1, 'x')": undefined,
    "2 IN (c.none, c.n)": true,
    "3 IN (c.none, c.n)": undefined,
    "c.n BETWEEN 2 AND 3 AND true": true,
    "c.n NOT BETWEEN 'a' AND 3": undefined,
    "c.none ?? c.nil ?? 1": null,
    "c.none ? 1 : 2": 2,
    "'\\uffff' < '😀'": true,
    "false < true": true,
  },
  "operators and paths": {
    "1 + 2 * 3 - 4 / 2 - 1": 4,
    "-c.n % 3": -2,
    "c.n -1": 1,
    "c.s + 1": undefined,
    "c.s || '!' = 'Abc!'": true,
    "(0xF & 6 | 1) << 1 ^ ~0": -15,
    "c.list[c.n]['k'] -- a comment\n": 1,
    "c.list['0']": undefined,
    "c.s.length ?? c.list.length ?? c.constructor": undefined,
    "[c.none, {x: c.none, '__proto__': 1}]": JSON.parse('[{"__proto__":1}]'),
    "[c.s LIKE 'A%', c.s LIKE 'a%', c.s LIKE '_b[a-c]', c.s NOT LIKE '%[^c]']": [true, false, true, true],
    "['5%' LIKE '5!%' ESCAPE '!', '55' LIKE '5!%' ESCAPE '!', 'a.ab' LIKE '%a%b', c.n LIKE '%']": [true, false, true],
  },
  subqueries: {
    "EXISTS(SELECT VALUE t FROM t IN c.list WHERE t.k = 1)": true,
    "EXISTS(SELECT VALUE undefined)": false,
    "ARRAY(SELECT DISTINCT VALUE IS_OBJECT(t) FROM t IN c.list)": [false, true],
    "(SELECT VALUE COUNT(1) + c.n FROM t IN c.list)": 5,
    "(SELECT VALUE SUM(t) FROM t IN c.list)": undefined,
    "(SELECT SUM(t) s, AVG(t) a, MAX(t) m FROM t IN c.none)": { s: 0 },
    "(SELECT c.n, o.a, 1 FROM c.o)": { n: 2, a: 1, $1: 1 },
  },
  functions: {
    "[IS_DEFINED(c.nil), IS_NULL(c.none), is_number(c.n), IS_PRIMITIVE(c.o), IS_INTEGER(1.5)]": [
      true,
      false,
      true,
      false,
      false,
    ],
    "[UPPER(c.n), LOWER(c.s), LENGTH(c.s), LEFT(c.s, 2), RIGHT(c.s, 0), SUBSTRING(c.s, 1, 9)]": [
      "abc",
      3,
      "Ab",
      "",
      "bc",
    ],
    "[CONCAT(c.s, '-', c.id), REPLACE(c.s, 'b', '$&'), INDEX_OF(c.s, 'c'), TRIM(' a ')]": ["Abc-1", "A$&c", 2, "a"],
    "[STARTSWITH(c.s, 'a'), STARTSWITH(c.s, 'a', true), CONTAINS(c.s, ''), ENDSWITH(c.s, 'c')]": [
      false,
      true,
      true,
      true,
    ],
    "[RegexMatch(c.s, '^a b', 'ix'), RegexMatch('a-b', 'a\\\\-b'), RegexMatch(c.s, '^b')]": [true, true, false],
    "[ROUND(-2.5), ROUND(1.26, 1), FLOOR(-0.5), ABS(-1), POWER(2, 3), LOG(8, 2)]": [-3, 1.3, -1, 1, 8, 3],
    "[ARRAY_CONTAINS(c.list, {k: 1}), ARRAY_CONTAINS(c.list, {k: 1}, true), ARRAY_CONTAINS(c.list, '1')]": [
      false,
      true,
      false,
    ],
    "[ARRAY_LENGTH(c.list), ARRAY_SLICE(c.list, -2, 1), ARRAY_CONCAT([[1]], [2]), SetUnion([1], [1, 2])]": [
      3,
      ["x"],
      [[1], 2],
      [1, 2],
    ],
    "[ToString(c.o), StringToNumber(' 1e1'), StringToNumber('x'), StringToArray('[1]'), IIF(1, 2, 3)]": [
      '{"a":1}',
      10,
      [1],
      3,
    ],
    "DateTimeAdd('mm', 1, '2024-01-31T01:02:03.1234567Z')": "2024-02-29T01:02:03.1234567Z",
    "[DateTimeDiff('day', '2024-01-01T23:00:00', '2024-01-02'), DateTimePart('yyyy', '2024-02-30')]": [1],
    "DateTimeToTimestamp(TimestampToDateTime(1500))": 1500,
    "GetCurrentTimestamp() / 1000 >= c._ts": true,
  },
};

test.each(Object.entries(EXPRESSIONS))("%s", async (_, cases) => {
  const { emulator } = await setup();
  await emulator.writeDocuments("db", "c", [DOCUMENT]);
  for (const [expression, value] of Object.entries(cases)) {
    const { json } = await query(emulator, `SELECT VALUE ${expression} FROM c`);
    expect(json.Documents ?? json, expression).toEqual(value === undefined ? [] : [value]);
  }
});

test("a number that is only passed on keeps its digits", async () => {
  const { emulator } = await setup();
  await emulator.writeDocuments("db", "c", ['{"id":"1","pk":"a","big":9007199254740993,"o":{"f":[1.0, 1e2,-0]}}']);
  const { text } = await query(emulator, "SELECT c.big, c.o, c.o.f[0] + 1 AS two FROM c WHERE c.o.f = [1, 100, 0]");
  expect(text).toContain('[{"big":9007199254740993,"o":{"f":[1.0,1e2,-0]},"two":2}]');
});

test("ORDER BY ranks the types, and keeps documents that lack the property", async () => {
  const { emulator } = await setup();
  const values = [undefined, null, false, true, -1, 10, "", "a", [], {}];
  await emulator.writeDocuments("db", "c", values.map((v, i) => ({ id: `${i}`, pk: "a", v })).reverse());
  const { json } = await query(emulator, "SELECT VALUE c.id FROM c ORDER BY c.v", IN_KEY);
  expect(json.Documents.join("")).toBe("0123456789");
});

test("thousands of terms are taken, and deep nesting is refused", async () => {
  const { emulator } = await setup();
  await emulator.writeDocuments("db", "c", [DOCUMENT]);
  const terms = Array.from({ length: 5000 }, (_, i) => `c.n = ${5000 - i}`);
  expect((await query(emulator, `SELECT * FROM c WHERE ${terms.join(" OR ")}`)).json._count).toBe(1);
  for (const piece of ["(", "NOT ", "- ", "1 + ", "[", "(SELECT VALUE ", "1 ? 1 : "]) {
    expect((await query(emulator, `SELECT VALUE ${piece.repeat(20_000)}1`)).text, piece).toContain("nested");
  }
});

test("joins that would run for ever are refused", async () => {
  const { emulator } = await setup();
  await emulator.writeDocuments("db", "c", [{ id: "1", list: Array(100).fill(0) }]);
  const joins = [..."abdefg"].map((alias) => `JOIN ${alias} IN c.list`).join(" ");
  expect((await query(emulator, `SELECT VALUE 1 FROM c ${joins} WHERE false`)).text).toContain("rows of one document");
});

test("no well-formed query causes a 500, scoped or planned", async () => {
  const { emulator } = await setup();
  await emulator.writeDocuments("db", "c", [DOCUMENT]);
  const calls =
    "COUNT MIN AVG ToString LEFT REPLICATE ROUND DateTimeAdd TimestampToDateTime ARRAY_SLICE RegexMatch SetUnion";
  const { expression } = fc.letrec<{ expression: string }>((tie) => ({
    expression: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(..."c c.n c.s c.list c.none t 1e308 -1 0.5 'd' '[' '2024-01-01' null {} @p".split(" ")),
      fc
        .tuple(tie("expression"), fc.constantFrom(..."= < / || ?? AND LIKE".split(" ")), tie("expression"))
        .map((parts) => `(${parts.join(" ")})`),
      fc
        .tuple(fc.constantFrom(...calls.split(" ")), fc.array(tie("expression"), { minLength: 1, maxLength: 3 }))
        .map(([name, args]) => `${name}(${args})`),
      tie("expression").map((inner) => `ARRAY(SELECT VALUE ${inner} FROM u IN c.list)`),
    ),
  }));
  const tail = fc.constantFrom("", "GROUP BY t", "ORDER BY c.list DESC", "OFFSET 1 LIMIT 1");
  let answered = 0;
  for (const [value, rest, scoped] of fc.sample(fc.tuple(expression, tail, fc.boolean()), {
    seed: SEED,
    numRuns: 300,
  })) {
    const sql = `SELECT DISTINCT ${value} FROM c JOIN t IN c.list ${rest}`;
    const { status, text } = await query(emulator, sql, scoped ? IN_KEY : {});
    expect(status, sql + text).toBeLessThan(500);
    if (status === 200) answered++;
  }
  expect(answered).toBeGreaterThan(20);
});

test("what the service or the emulator cannot run is a 400 that says why", async () => {
  const { emulator } = await setup();
  await emulator.writeDocuments("db", "c", [DOCUMENT]);
  const cases = {
    "SELECT * FROM c WHERE": "ends too soon",
    "SELECT * FROM c WHERE c.n == 1": "position 28",
    "SELECT * FROM c WHERE c.n = 'open": "never ends",
    "SELECT * FROM c WHERE c.n = @missing": "@missing",
    "SELECT c.value FROM c": '["value"]',
    "SELECT * FROM root r WHERE root.n = 1": '"root" cannot be resolved',
    "SELECT c.n, c.o.n FROM c": '"n" twice',
    "SELECT * FROM c JOIN t IN c.list": "without a JOIN",
    "SELECT c.n, COUNT(1) FROM c": "GROUP BY",
    "SELECT * FROM c GROUP BY c.n": "GROUP BY",
    "SELECT c.n FROM c GROUP BY c.n HAVING COUNT(1) > 1": '"HAVING"',
    "SELECT c.n FROM c GROUP BY c.n ORDER BY c.n": "both GROUP BY and ORDER BY",
    "SELECT * FROM c WHERE COUNT(1) > 0": "only in a select list",
    "SELECT * FROM c ORDER BY LOWER(c.s)": "property path",
    "SELECT TOP 1.5 * FROM c": "TOP takes an integer",
    "SELECT VALUE COUNT(1) + 1 FROM c": "by itself",
    "SELECT VALUE COUNT(1) FROM (SELECT DISTINCT c.n FROM c)": "subquery that reads the container",
    "SELECT VALUE ARRAY(SELECT TOP 1 VALUE t FROM t IN c.list) FROM c": "subquery cannot have TOP",
    "SELECT VALUE (SELECT VALUE t FROM t IN c.list) FROM c": "several values",
    "SELECT VALUE ST_DISTANCE(c.o, c.o) FROM c": "function ST_DISTANCE",
    "SELECT VALUE udf.tax(c.n) FROM c": "user-defined",
    "SELECT VALUE LOWER() FROM c": "takes 1 argument",
    "SELECT VALUE RegexMatch(c.s, '\\\\Aa') FROM c": "regular expression",
    "SELECT VALUE c.n / 0 FROM c": "Infinity",
  };
  for (const [sql, message] of Object.entries(cases)) {
    expect(await query(emulator, sql), sql).toMatchObject({
      status: 400,
      json: { message: expect.stringContaining(message) },
    });
  }
});
