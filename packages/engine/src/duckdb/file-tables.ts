import { type CsvSource, type JsonSource, MAX_RECORD_BYTES } from "../plan/file-source.js";
import { quote, raise } from "../sql/fragments.js";

/** The files are already found, so anything in a name that DuckDB would take for a pattern is escaped. */
export function pathList(paths: readonly string[]): string {
  return `[${paths.map((path) => quote(path.replace(/[*?[]/g, "[$&]"))).join(", ")}]`;
}

/** Neighbours that can be read by one call, so that the files keep their order. */
function runsOf(paths: readonly string[], alike: (a: string, b: string) => boolean): string[][] {
  const runs: string[][] = [];
  for (const path of paths) {
    const last = runs.at(-1);
    if (last && alike(last[0]!, path)) last.push(path);
    else runs.push([path]);
  }
  return runs;
}

/** Every cell as text, in the columns t0, t1 and so on. DuckDB's own detection is off: it alters values. */
export function csvTable(source: CsvSource, width: number): string {
  const cells = Array.from({ length: width }, (_, index) => `t${index}`);
  const read = (paths: readonly string[], layout: string) =>
    `FROM read_csv(${pathList(paths)}, auto_detect = false, hive_partitioning = false, ${layout}, parallel = ${!source.serial},
      delim = ${quote(source.sep)}, quote = ${quote(source.quote)}, escape = ${quote(source.escape)},
      allow_quoted_nulls = false, max_line_size = ${MAX_RECORD_BYTES}, buffer_size = ${MAX_RECORD_BYTES},
      columns = {${cells.map((cell) => `${cell}: 'VARCHAR'`).join(", ")}})`;
  const selects = runsOf(source.paths, (a, b) => !source.lineEnds[a] && !source.lineEnds[b]).map((paths) => {
    const lineEnd = source.lineEnds[paths[0]!];
    if (!lineEnd) return read(paths, `header = ${source.header}`);
    const escaped = lineEnd.replace("\r", "\\r").replace("\n", "\\n");
    return `(${read(paths, `header = false, new_line = '${escaped}'`)} OFFSET ${Number(source.header)})`;
  });
  const table = `(${selects.join(" UNION ALL ")})`;
  const { nullValue } = source;
  const values =
    nullValue === undefined ? cells : cells.map((cell) => `nullif(${cell}, ${quote(nullValue)}) AS ${cell}`);
  // With one column, DuckDB takes a blank line for a row.
  return `(SELECT ${values.join(", ")} FROM ${table} AS csv${width === 1 ? " WHERE csv.t0 IS NOT NULL" : ""})`;
}

/** Every record as text, in the column `record`. */
export function jsonTable(source: JsonSource): string {
  const arrays = new Set(source.arrayPaths);
  const runs = runsOf(source.paths, (a, b) => arrays.has(a) === arrays.has(b));
  const notObject = raise(
    "MALFORMED_RECORD",
    "filename",
    "': a record is '",
    "left(json, 40)",
    "', but each must be a JSON object.'",
  );
  const selects = runs.map(
    (paths) => `SELECT CASE WHEN starts_with(json, '{') THEN CAST(json AS VARCHAR) ELSE ${notObject} END AS record
      FROM read_json_objects(${pathList(paths)}, hive_partitioning = false, maximum_object_size = ${MAX_RECORD_BYTES},
        format = '${arrays.has(paths[0]!) ? "array" : "unstructured"}')`,
  );
  return `(${selects.join(" UNION ALL ")})`;
}

/** Columns are matched by name, so one that only a later file has is not lost. */
export function parquetTable(paths: readonly string[]): string {
  return `read_parquet(${pathList(paths)}, hive_partitioning = false, union_by_name = ${paths.length > 1})`;
}
