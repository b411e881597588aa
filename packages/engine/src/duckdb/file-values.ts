import { type DecimalMark, patternFor, type TextSource } from "../plan/file-source.js";
import { each, plainCast, quote, reuse, sqlType, unlessNull } from "../sql/fragments.js";
import { tryParseScalar } from "../sql/parse-scalar.js";
import { parseJsonValue, propertiesOf, type ValueReading } from "../sql/parse-text.js";
import { tryParseTime } from "../sql/time-parse.js";
import { isNested, isNumeric, isTemporal } from "../types/atomic.js";
import type { DataType } from "../types/data-type.js";

const MAX_CASES = 500;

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
  if (pattern !== undefined) return tryParseTime(text, type, pattern);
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
  const reading: ValueReading = {
    misfit: (value, own, name) => fail(misfit(source, value, own, name)),
    scalar(value, own, name) {
      if (own.kind === "string") return value;
      if (source.verified && !isTemporal(own)) return plainCast(numberText(source, value, own), own);
      return unlessNull(value, (it) => `coalesce(${tryScalar(source, it, own)}, ${reading.misfit(it, own, name)})`);
    },
  };
  if (source.format === "json") return parseJsonValue(text, type, column, reading);
  if (type.kind === "string") return text;
  // DuckDB takes time by the square of the number of CASE expressions, and only empty text can fail this cast.
  if (source.width > MAX_CASES && source.verified && !isTemporal(type))
    return `TRY_CAST(${numberText(source, text, type)} AS ${sqlType(type)})`;
  return `CASE WHEN ${text} <> '' THEN ${reading.scalar(text, type, column)} END`;
}

/** Why `parseValue` would fail, or null. */
export function problemWith(source: TextSource, text: string, type: DataType, column: string): string {
  if (type.kind === "string" || type.kind === "binary") return "CAST(NULL AS VARCHAR)";
  return unlessNull(source.format === "json" ? text : `nullif(${text}, '')`, (value) => {
    const own = misfit(source, value, type, column);
    if (!isNested(type)) return `CASE WHEN ${tryScalar(source, value, type)} IS NULL THEN ${own} END`;
    const opens = `starts_with(${value}, '${type.kind === "array" ? "[" : "{"}')`;
    return `CASE WHEN ${opens} THEN ${problemInside(source, value, type, column)} ELSE ${own} END`;
  });
}

function problemInside(source: TextSource, json: string, type: DataType, column: string): string {
  const among = (list: string, own: DataType) =>
    `list_aggregate(${each(list, (item) => problemWith(source, item, own, column))}, 'any_value')`;
  if (type.kind === "array") return among(`json_extract_string(${json}, '$[*]')`, type.elementType);
  if (type.kind === "map") {
    return `coalesce(${among(`json_keys(${json})`, type.keyType)}, ${among(`json_extract_string(${json}, '$.*')`, type.valueType)})`;
  }
  if (type.kind !== "struct" || type.fields.length === 0) return "NULL";
  return reuse(propertiesOf(json, type.fields), (values) => {
    const problems = type.fields.map(({ name, dataType }, index) =>
      problemWith(source, `${values}[${index + 1}]`, dataType, `${column}.${name}`),
    );
    return `coalesce(${problems.join(", ")})`;
  });
}
