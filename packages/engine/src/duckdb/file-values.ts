import { UnsupportedError } from "../common/errors.js";
import { type DecimalMark, patternFor, type TextSource } from "../plan/file-source.js";
import { each, plainCast, quote, reuse, structOf, unlessNull } from "../sql/fragments.js";
import { tryParseScalar } from "../sql/parse-scalar.js";
import { propertiesOf } from "../sql/parse-text.js";
import { isNested, isNumeric, isTemporal } from "../types/atomic.js";
import type { DataType } from "../types/data-type.js";

/** `1.234,5` or `1,234.5` as `1234.5`. A thousands mark out of place is left as something that no number holds. */
export function plainNumber(text: string, mark: DecimalMark): string {
  const groups = `${mark === "," ? "." : ","} '\u00a0\u202f`;
  const grouped = `regexp_full_match(${text}, ${quote(`-?[1-9]\\d{0,2}([${groups}]\\d{3})+([${mark}]\\d+)?`)})`;
  return `CASE WHEN ${grouped} THEN translate(${text}, ${quote(mark + groups)}, '.') ELSE ${mark === "," ? `translate(${text}, ',.', '.,')` : text} END`;
}

function numberText(source: TextSource, text: string, type: DataType): string {
  return source.format !== "json" && source.decimalMark && isNumeric(type)
    ? plainNumber(text, source.decimalMark)
    : text;
}

/** A file's text as a scalar, or null where it does not fit. */
export function tryScalar(source: TextSource, text: string, type: DataType): string {
  const pattern = patternFor(source, type);
  if (pattern !== undefined) throw new UnsupportedError("Date patterns are not supported.");
  return tryParseScalar(numberText(source, text, type), type);
}

/** The SQL of a message that names a value, its column and the way out. */
function misfit(source: TextSource, text: string, type: DataType, column: string): string {
  const usual = quote("Change the schema, or correct the value.");
  const pattern = patternFor(source, type);
  const option = `${type.kind === "timestamp_ntz" ? "timestampNTZ" : type.kind}Format`;
  let fix = usual;
  if (isTemporal(type))
    fix = quote(pattern ? `The option ${option} is ${pattern}.` : `Give its layout as the option ${option}.`);
  if (source.format === "csv" && isNumeric(type) && !source.decimalMark) {
    fix = `CASE WHEN regexp_matches(${text}, '\\d,\\d') THEN 'To say what its comma means, set ursid.read.decimalMark to "," or ".".' ELSE ${usual} END`;
  }
  return `concat('the value "', left(${text}, 80), ${quote(`" in column "${column}" does not fit the type ${type}. `)}, ${fix})`;
}

/** A cell or a JSON value as its type. `fail` makes the SQL for one that does not fit, from that of a message. */
export function parseValue(
  source: TextSource,
  text: string,
  type: DataType,
  column: string,
  fail: (message: string) => string,
): string {
  if (type.kind === "string") return text;
  if (source.format === "json" && type.kind === "binary") return `from_base64(${text})`;
  const parse = (value: string) => {
    if (source.verified && !isNested(type) && !isTemporal(type))
      return plainCast(numberText(source, value, type), type);
    const otherwise = fail(misfit(source, value, type, column));
    if (!isNested(type)) return `coalesce(${tryScalar(source, value, type)}, ${otherwise})`;
    const parts = (join: (values: string[]) => string) =>
      withParts(value, type, column, (part, own, name) => parseValue(source, part, own, name, fail), join);
    const build =
      type.kind === "struct"
        ? structOf
        : (lists: string[]) => (type.kind === "map" ? `map(${lists.join(", ")})` : lists[0]!);
    return `CASE WHEN ${opensAs(value, type)} THEN ${parts(build)} ELSE ${otherwise} END`;
  };
  return source.format === "json" ? unlessNull(text, parse) : `CASE WHEN ${text} <> '' THEN ${parse(text)} END`;
}

/** Why `parseValue` would fail, or null. */
export function problemWith(source: TextSource, text: string, type: DataType, column: string): string {
  if (type.kind === "string" || type.kind === "binary") return "CAST(NULL AS VARCHAR)";
  return unlessNull(source.format === "json" ? text : `nullif(${text}, '')`, (value) => {
    const own = misfit(source, value, type, column);
    if (!isNested(type)) return `CASE WHEN ${tryScalar(source, value, type)} IS NULL THEN ${own} END`;
    const first = (parts: string[]) =>
      `coalesce(${["NULL", ...parts.map((part) => (type.kind === "struct" ? part : `list_aggregate(${part}, 'any_value')`))].join(", ")})`;
    const inside = withParts(
      value,
      type,
      column,
      (part, partType, name) => problemWith(source, part, partType, name),
      first,
    );
    return `CASE WHEN ${opensAs(value, type)} THEN ${inside} ELSE ${own} END`;
  });
}

const opensAs = (json: string, type: DataType) => `starts_with(${json}, '${type.kind === "array" ? "[" : "{"}')`;

/** Visits what a JSON value holds. `join` gets a struct's fields, an array's list, or a map's lists of keys and values. */
function withParts(
  json: string,
  type: DataType,
  column: string,
  visit: (text: string, type: DataType, column: string) => string,
  join: (parts: string[]) => string,
): string {
  const list = (items: string, own: DataType) => each(items, (item) => visit(item, own, column));
  if (type.kind === "array") return join([list(`json_extract_string(${json}, '$[*]')`, type.elementType)]);
  if (type.kind === "map") {
    return join([
      list(`json_keys(${json})`, type.keyType),
      list(`json_extract_string(${json}, '$.*')`, type.valueType),
    ]);
  }
  const fields = type.kind === "struct" ? type.fields : [];
  return reuse(propertiesOf(json, fields), (values) =>
    join(fields.map(({ name, dataType }, index) => visit(`${values}[${index + 1}]`, dataType, `${column}.${name}`))),
  );
}
