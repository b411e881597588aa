import type { Attribute } from "../plan/expression.js";
import type { ColumnOrigin, TextSource } from "../plan/file-source.js";
import { formatJson } from "../sql/format-json.js";
import { quote, structOf } from "../sql/fragments.js";
import { quoteLongNumbers } from "../sql/json-numbers.js";
import { jsonPointer, propertiesOf } from "../sql/parse-text.js";
import type { DataType } from "../types/data-type.js";
import { placed, raiseAt } from "./file-faults.js";
import { csvTable, jsonTable } from "./file-tables.js";
import { parseValue, problemWith } from "./file-values.js";
import { folderValue } from "./folder-values.js";

export interface ScanColumn extends Pick<Attribute, "name" | "type"> {
  readonly origin: ColumnOrigin;
}

export interface Scan {
  /** For text files it has the column `fault`, which says why a record is malformed. */
  readonly table: string;
  readonly condition: string;
  value(column: ScanColumn): string;
}

/** How to read the `wanted` of a text source's columns. Whether a record is malformed depends on them all. */
export function textScan(source: TextSource, all: readonly ScanColumn[], wanted: readonly ScanColumn[]): Scan {
  const lenient = source.malformed !== "fail" && Object.keys(source.copies).length > 0;
  const isValue = ({ origin }: ScanColumn) => origin.kind === "field" || origin.kind === "property";
  const checked =
    lenient && !source.verified ? all.filter((column) => isValue(column) && column.type.kind !== "string") : [];
  const properties = [...new Set([...wanted, ...checked])].filter(({ origin }) => origin.kind === "property");
  const places = new Map(properties.map((column, index) => [column, index + 1]));

  const textOf = (column: ScanColumn) => {
    if (column.origin.kind === "field") return `t${column.origin.index}`;
    return holdsWideDecimal(column.type)
      ? `${propertiesOf(quoteLongNumbers("record"), [column])}[1]`
      : `cells[${places.get(column)}]`;
  };
  const fail =
    ({ origin }: ScanColumn) =>
    (message: string) => {
      if (lenient && !source.verified) return "NULL";
      if (source.format === "json" || origin.kind !== "field") return raiseAt(message, { cell: 0 }, "record");
      return raiseAt(
        message,
        { cell: origin.index, dialect: source.dialect, header: source.header },
        `t${origin.index}`,
      );
    };

  function value(column: ScanColumn): string {
    const { origin, type, name } = column;
    switch (origin.kind) {
      case "folder":
        return folderValue(origin, column);
      case "raw":
        return source.format === "json" ? wholeRecord(all) : structOf(origin.indexes.map((index) => `t${index}`));
      case "corrupt":
        return "CASE WHEN fault IS NOT NULL THEN text END";
      case "reject":
        return `CASE WHEN fault IS NOT NULL THEN ${structOf(["fault", "text"])} END`;
      default:
        return parseValue(source, textOf(column), type, name, fail(column));
    }
  }

  const records =
    source.format === "json"
      ? `(SELECT *, ${propertiesOf("record", properties)} AS cells FROM ${jsonTable(source)})`
      : csvTable(source);
  const problems = checked.map((column) => problemWith(source, textOf(column), column.type, column.name));
  const fault = lenient ? placed(`coalesce(${["problem", ...problems].join(", ")})`) : "CAST(NULL AS VARCHAR)";
  return {
    table: `(SELECT *, ${fault} AS fault FROM ${records})`,
    condition: lenient && source.malformed === "drop" ? " WHERE fault IS NULL" : "",
    value,
  };
}

/** The record, with the values of its folders put back in. */
function wholeRecord(columns: readonly ScanColumn[]): string {
  const members = columns.flatMap(({ origin, name, type }) => {
    if (origin.kind !== "folder") return [];
    const member = `${quote(`${JSON.stringify(name)}:`)} || ${formatJson(folderValue(origin, { name, type }), type, "iso")}`;
    return `CASE WHEN NOT json_exists(record, ${quote(jsonPointer([name]))}) THEN ${member} END`;
  });
  if (members.length === 0) return "record";
  const own = `nullif(trim(record[2:-2], ${quote(" \t\r\n")}), '')`;
  return `CASE WHEN record IS NOT NULL THEN '{' || concat_ws(',', ${own}, ${members.join(", ")}) || '}' END`;
}

function holdsWideDecimal(type: DataType): boolean {
  if (type.kind === "array") return holdsWideDecimal(type.elementType);
  if (type.kind === "map") return holdsWideDecimal(type.valueType);
  if (type.kind === "struct") return type.fields.some((field) => holdsWideDecimal(field.dataType));
  return type.kind === "decimal" && type.precision > 15;
}
