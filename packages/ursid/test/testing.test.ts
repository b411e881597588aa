import { SparkSession } from "@ursid/ursid";
import { assertDataFrameEqual, assertSchemaEqual } from "@ursid/ursid/testing";
import { afterAll, expect, test } from "vitest";

const spark = SparkSession.builder().master("local").create();
afterAll(() => spark.stop());

const frame = (schema, ...rows) => spark.createDataFrame(rows, schema);
const verdict = (...args: Parameters<typeof assertDataFrameEqual>) =>
  assertDataFrameEqual(...args).then(
    () => "equal",
    (error) => error.message,
  );

test("differences are shown beside the rows that they are most like", async () => {
  const actual = frame("id string, n int, s string", ["a", 1, "x"], ["b", 3, "y"], ["c", 4, "z"], ["a", 1, "x"]);
  const expected = frame("id string, n int, s string", ["b", 2, "y"], ["d", 5, null], ["a", 1, "x"]);
  expect(await verdict(actual, expected)).toMatchInlineSnapshot(`
    "The rows differ: expected 3, found 4, 2 missing, 3 unexpected.

    A row differs in "n":
    - expected { id: 'b', n: 2, s: 'y' }
    + found    { id: 'b', n: 3, s: 'y' }

    A row is missing:
    - { id: 'd', n: 5, s: null }

    A row is unexpected:
    + { id: 'c', n: 4, s: 'z' }

    A row is unexpected:
    + { id: 'a', n: 1, s: 'x' }"
  `);
  expect(await verdict(actual, expected, { checkRowOrder: true, maxErrors: 1 })).toMatchInlineSnapshot(`
    "The rows differ: expected 3, found 4, 4 not as expected.

    Row 1 differs in "id", "n", "s":
    - expected { id: 'b', n: 2, s: 'y' }
    + found    { id: 'a', n: 1, s: 'x' }

    ..."
  `);
});

test("order counts only when asked, and repeats always", async () => {
  const actual = frame("n int", [1], [2], [2]);
  expect(await verdict(actual, [{ n: 2 }, [1], { n: 2n }])).toBe("equal");
  expect(await verdict(actual, [[2], [1], [2]], { checkRowOrder: true })).toContain("Row 1 differs");
  expect(await verdict(actual, [[1], [1], [2]])).toContain("1 missing, 1 unexpected");
  const row = [2];
  expect(await verdict(actual, [[1], row, row, row])).toContain("1 missing, 0 unexpected");
});

test.each([
  ["double", 0.1 + 0.2, 0.3, {}, true],
  ["double", 0.1 + 0.2, 0.3, { rtol: 0, atol: 0 }, false],
  ["double", 1, 1.01, { rtol: 0.1 }, true],
  ["double", Number.NaN, Number.NaN, {}, true],
  ["double", 1, Number.POSITIVE_INFINITY, {}, false],
  ["double", 0, null, {}, false],
  ["bigint", 10_000_000, 10_000_001, {}, false],
  ["decimal(38,0)", "12345678901234567890", "12345678901234567891", { rtol: 0, atol: 0 }, false],
  ["array<struct<x:double,s:string>>", [{ x: 0.1 + 0.2 }], [{ x: 0.3 }], {}, true],
  ["array<int>", [1, 2], [2, 1], {}, false],
  ["map<string,double>", { a: 1, b: 0.1 + 0.2 }, { b: 0.3, a: 1 }, {}, true],
  ["map<int,int>", new Map([[1, null]]), new Map([[2, null]]), {}, false],
  ["binary", new Uint8Array([1]), new Uint8Array([2]), {}, false],
  ["date", new Date(0), new Date(0), {}, true],
  ["array<timestamp>", ["2024-01-02 03:04:05.000001"], ["2024-01-02 03:04:05.000002"], {}, false],
])("%s: %o and %o", async (type, a, b, options, equal) => {
  const actual = frame(`v ${type}`, [a]);
  for (const expected of [frame(`v ${type}`, [b]), [{ v: b }]])
    expect(await verdict(actual, expected, options)).toMatch(equal ? "equal" : "The rows differ");
});

test("expected rows are not converted, and cannot have other columns", async () => {
  expect(await verdict(frame("n int, x double", [1, 1]), [{ n: "1", x: "1" }])).toContain("The rows differ");
  expect(await verdict(frame("n int", [1]), [{ n: 1, m: 2 }])).toContain('"m", which is not a column');
  expect(await verdict(frame("n int", [1]), [], { checkOrder: true })).toContain('Did you mean "checkRowOrder"');
  expect(await verdict(Promise.resolve(), [])).toContain("Await what load()");
});

test("a column's order, name or type can be overlooked", async () => {
  const actual = frame("a int, b string", [1, "x"]);
  const cases = {
    ignoreColumnOrder: frame("b string, a int", ["x", 1]),
    ignoreColumnName: frame("c int, d string", [1, "x"]).toDF("c", "c"),
    ignoreColumnType: frame("a string, b string", ["1", "x"]),
  };
  for (const [option, expected] of Object.entries(cases)) {
    expect(await verdict(actual, expected)).toContain("The schemas differ");
    expect(await verdict(actual, expected, { [option]: true })).toBe("equal");
  }
});

test("schemas are compared with or without nullability and order", () => {
  const compare = (a, b, options) => () => assertSchemaEqual(frame(a).schema, frame(b).schema, options);
  expect(() => assertSchemaEqual(frame("a int").schema, "a int")).toThrow("two StructTypes");
  const nested = ["s struct<x:int not null>", "s struct<x:int>"] as const;
  expect(compare(...nested, {})).not.toThrow();
  expect(compare(...nested, { ignoreNullable: false })).toThrow(
    'expected "s" struct<x:int>, found "s" struct<x:int not null>',
  );
  expect(compare("b int, a int", "a int, c int", { ignoreColumnOrder: true })).toThrow(
    'missing: "c" int\n  unexpected: "b" int',
  );
});
