import type { Attribute } from "../plan/expression.js";
import type { CsvSource, JsonSource, ParquetSource } from "../plan/file-source.js";
import type { PlanOf } from "../plan/plan.js";
import { plainCast } from "../sql/fragments.js";
import { quoteLongNumbers } from "../sql/json-numbers.js";
import { parseJsonValue, parseScalar, propertiesOf } from "../sql/parse-text.js";
import type { DataType } from "../types/data-type.js";
import { columnId } from "./compile-expression.js";
import { csvTable, jsonTable, parquetTable } from "./file-tables.js";
import { fromParquet } from "./parquet-values.js";

/** The temporary table that holds a plan's local rows while it runs. */
export const LOCAL_ROWS = "local_rows";

/** A select list that is never empty, since a frame with no columns still has rows. */
export function selectList(items: readonly string[]): string {
  return items.join(", ") || "true AS present";
}

/** Reads the `wanted` columns of a plan's first step. */
export function compileSource(plan: PlanOf<"rows" | "range" | "scan">, wanted: readonly Attribute[]): string {
  const select = (value: (attribute: Attribute, position: number) => string, table: string) =>
    `SELECT ${selectList(wanted.map((column) => `${value(column, plan.output.indexOf(column))} AS ${columnId(column)}`))} FROM ${table}`;
  if (plan.kind === "range") return select(() => "range", `range(${plan.start}, ${plan.end}, ${plan.step})`);
  if (plan.kind === "rows") {
    const table = `(SELECT json_extract_string(line, '$[*]') AS cells FROM ${LOCAL_ROWS})`;
    return select(({ type, name }, position) => parseJsonValue(`cells[${position + 1}]`, type, name), table);
  }
  const { source } = plan;
  switch (source.format) {
    case "csv":
      return select((column, position) => csvCell(source, column, position), csvTable(source, plan.output.length));
    case "json":
      return select(...jsonColumns(source, plan.output, wanted));
    case "parquet":
      return select(
        ({ type, name }, position) => fromParquet(`t${position}`, type, name),
        parquetColumns(source, plan.output.length),
      );
  }
}

function csvCell(source: CsvSource, { type, name }: Attribute, position: number): string {
  if (type.kind === "string") return `t${position}`;
  const text = `t${position}`;
  return `CASE WHEN ${text} <> '' THEN ${source.verified ? plainCast(text, type) : parseScalar(text, type, name)} END`;
}

function jsonColumns(
  source: JsonSource,
  all: readonly Attribute[],
  wanted: readonly Attribute[],
): [(column: Attribute) => string, string] {
  const properties = wanted.filter((column) => !(source.raw && column === all.at(-1)));
  const value = (column: Attribute) => {
    const index = properties.indexOf(column);
    if (index < 0) return "record";
    const exact = `${propertiesOf(quoteLongNumbers("record"), [column])}[1]`;
    return parseJsonValue(holdsWideDecimal(column.type) ? exact : `cells[${index + 1}]`, column.type, column.name);
  };
  return [value, `(SELECT record, ${propertiesOf("record", properties)} AS cells FROM ${jsonTable(source)})`];
}

function holdsWideDecimal(type: DataType): boolean {
  if (type.kind === "array") return holdsWideDecimal(type.elementType);
  if (type.kind === "map") return holdsWideDecimal(type.valueType);
  if (type.kind === "struct") return type.fields.some((field) => holdsWideDecimal(field.dataType));
  return type.kind === "decimal" && type.precision > 15;
}

function parquetColumns(source: ParquetSource, width: number): string {
  return `${parquetTable(source.paths)} AS parquet(${Array.from({ length: width }, (_, index) => `t${index}`).join(", ")})`;
}
