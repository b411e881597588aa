// Frames that both writers are given. In `sql`, `:etag` is the etag of the stored document "1".

export interface WriteCase {
  readonly name: string;
  readonly sql: string;
  /** Without the prefix `spark.cosmos.`. */
  readonly options?: object;
  readonly container?: object;
  readonly stored?: object[];
  /** The rows that count as written, or that the job fails. */
  readonly written: number | "fails";
}

const VALUES = `
  SELECT '1' id, 'a' pk, 'é "q" \\\\ 🐻\\n' text, 1Y tiny, -2S small, 2147483647 int, 9007199254740991L long,
    0.1F float, 1.5E300 double, 1E-7 little, 2.0D whole, 12.30BD decimal, CAST(0.000001 AS DECIMAL(38, 18)) wide,
    double('NaN') nan, double('-Infinity') infinity, true yes, X'00FF10FB' binary,
    DATE'2024-02-29' date, DATE'1969-12-31' early, TIMESTAMP'2024-01-02 03:04:05.678901' time,
    TIMESTAMP'1969-12-31 23:59:58' before, array(DATE'2024-01-02', NULL) dates, map('at', TIMESTAMP'2024-01-02') times,
    named_struct('a', array(named_struct('b', map('c.d', array(1, NULL)))), 'A b', 2) nested`;

const EMPTIES = `
  SELECT '1' id, 'a' pk, NULL void, CAST(NULL AS STRING) missing, '' text, ' ' space, X'' binary, false no,
    0 int, 0L long, 0.0F float, 0.0D double, 0.00BD decimal, CAST(array() AS ARRAY<INT>) list,
    CAST(map() AS MAP<STRING, INT>) entries, array('', NULL, 'x') texts, array(0, NULL, 1) numbers, array('') emptied,
    array(array(), array(0), NULL) lists, map('null', NULL, 'empty', '', 'full', 'x') strings, map('zero', 0) zeros,
    named_struct('null', CAST(NULL AS INT), 'empty', '', 'zero', 0) struct, array(named_struct('zero', 0), NULL) structs`;

const STORED = ["1", "2"].map((id) => ({ id, pk: "a", n: 10, old: true, tags: ["x"], home: { zip: 1, city: "c" } }));
const rows = (columns: string) => `SELECT id, 'a' pk, ${columns} FROM VALUES ('1'), ('2'), ('3') t(id)`;
const existing = (columns: string) => `${rows(columns)} WHERE id < '3'`;
const strategy = (name: string, sql: string, written: WriteCase["written"], options = {}, detail = ""): WriteCase => ({
  name: `${name} ${detail}`.trim(),
  sql,
  options: { "write.strategy": name, ...options },
  stored: STORED,
  written,
});
const patch = (detail: string, sql: string, written: WriteCase["written"], options: object) =>
  strategy("ItemPatch", sql, written, options, detail);
const columns = (configs: string) => ({ "write.patch.columnConfigs": configs });

const keyed = (key: string) => `SELECT CAST(id AS STRING) id, ${key} pk, id % 3 n FROM range(60)`;
const KEYS = ["concat(repeat('é', id % 45), id)", "id * 1.5D - 9", "id % 2 = 0", "CAST(NULL AS STRING)"];
const BODY = `{"id":"1","pk":"a","none":null,"empty":"","list":[1.5,{"é":0}],"_etag":"e","_ts":7}`;

export const WRITE_CASES: WriteCase[] = [
  ...["Default", "AlwaysEpochMilliseconds", "AlwaysEpochMillisecondsWithSystemDefaultTimezone"].map((mode) => ({
    name: `every type, with dates as ${mode}`,
    sql: VALUES,
    options: { "serialization.dateTimeConversionMode": mode },
    written: 1,
  })),
  ...["Always", "NonNull", "NonEmpty", "NonDefault"].map((mode) => ({
    name: `empty values under ${mode}`,
    sql: EMPTIES,
    options: { "serialization.inclusionMode": mode },
    written: 1,
  })),
  {
    name: "the first moment of 1970 under NonDefault",
    sql: "SELECT '1' id, 'a' pk, DATE'1970-01-01' date, TIMESTAMP'1970-01-01 00:00:00' time",
    options: { "serialization.inclusionMode": "NonDefault" },
    written: 1,
  },
  ...["_rawBody", "_origin_rawBody"].map((name) => ({
    name,
    sql: `SELECT 'other' id, 1 unused, '${BODY}' ${name}`,
    options: { "serialization.inclusionMode": "NonDefault" },
    written: 1,
  })),
  { name: "_origin_rawBody without an etag", sql: `SELECT '{"id":"1","pk":"a"}' _origin_rawBody`, written: 1 },
  { name: "system properties in a row", sql: rows("'e' _etag, 7 _ts, 'r' _rid, 1 _other"), written: 3 },
  { name: "an id that is a number", sql: "SELECT 1 id, 'a' pk", written: "fails" },

  ...KEYS.flatMap((key) =>
    [{ partitionKeyVersion: 1 }, { partitionKeyVersion: 2 }, { partitionKey: ["/pk", "/n"] }].map((container) => ({
      name: `the key ${key} under ${JSON.stringify(container)}`,
      sql: keyed(key),
      container,
      written: 60,
    })),
  ),
  { name: "a nested key", sql: keyed("named_struct('zip', id)"), container: { partitionKey: "/pk/zip" }, written: 60 },
  { name: "an absent key", sql: keyed(KEYS[3]), options: { "serialization.inclusionMode": "NonNull" }, written: 60 },

  strategy("ItemOverwrite", rows("5 n"), 3),
  strategy("ItemAppend", rows("5 n"), 1),
  strategy("ItemDelete", `${rows("5 n")} WHERE id > '1'`, 1),
  strategy("ItemDeleteIfNotModified", rows(":etag _etag"), 1),
  strategy("ItemOverwriteIfNotModified", rows("5 n, :etag _etag"), 1, {}, "with etags"),
  strategy("ItemOverwriteIfNotModified", rows("5 n"), 1, {}, "without"),
  strategy("ItemPatchIfExists", rows("5 n"), 2),
  strategy("ItemBulkUpdate", rows("5 n, named_struct('zip', 2) home, NULL old, 'x' added"), 3),
  strategy(
    "ItemBulkUpdate",
    rows(`2 zip, '{"a":[1]}' json`),
    3,
    { "write.bulkUpdate.columnConfigs": "[col(zip).path(/home/zip), col(json).path(/new/deep).rawJson]" },
    "with paths",
  ),

  patch("replaces by default", existing("5 n, CAST(NULL AS INT) old"), 2, {}),
  patch("of a missing document", `${rows("5 n")} WHERE id = '3'`, "fails", {}),
  patch("of a missing property", existing("5 other"), "fails", {}),
  patch("sets", existing("DATE'2024-01-02' day, X'01' bytes, array(1) list"), 2, {
    "write.patch.defaultOperationType": "Set",
  }),
  patch(
    "with every operation",
    existing(`2 n, 0.5D part, 'y' tag, 0 old, 9 zip, '{"a":null}' json, 1 unused`),
    2,
    columns(
      "[col(n).op(increment), col(part).op(increment), col(tag).path(/tags/-).op(add), col(old).op(remove), " +
        "col(zip).path(/home/zip).op(replace), col(json).op(set).rawJson, col(unused).op(none)]",
    ),
  ),
  patch("with a filter", existing("5 n"), 1, { "write.patch.filter": "from c where c.id = '2'" }),
  patch("under NonNull", existing("5 n, CAST(NULL AS INT) old"), 2, { "serialization.inclusionMode": "NonNull" }),

  ...["/pk", ["/pk", "/n"]].map((partitionKey) => ({
    name: `transactions under ${partitionKey}`,
    sql: keyed("id % 7"),
    options: { "write.bulk.transactional": true },
    container: { partitionKey },
    written: 60,
  })),
];
