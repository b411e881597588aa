import type { DataType, StructField } from "../types/data-type.js";
import { each, plainCast, quote, raise, reuse, sqlType, structOf, unlessNull } from "./fragments.js";

const NUMBER = "[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?";
const DAY = "\\d{4,6}-\\d\\d?-\\d\\d?";
const CLOCK = "\\d\\d?:\\d\\d?:\\d\\d?(\\.\\d*)?";
const ZONE = "Z|[+-]\\d\\d(:?\\d\\d)?| [A-Za-z][\\w/+-]*";

/**
 * Text as a scalar, or null where Spark would not accept it. DuckDB alone is laxer: it rounds `2.7` to an
 * integer, and takes `1_0`, `0x1f` and `epoch`.
 */
export function tryParseScalar(text: string, type: DataType): string {
  if (type.kind === "string") return text;
  if (type.kind === "binary") return `encode(${text})`;
  if (type.kind === "void") return plainCast("NULL", type);
  const trimmed = (value: string) => `trim(${value}, ${quote(" \t\n\r")})`;
  const ifMatches = (pattern: string, convert = (value: string) => `TRY_CAST(${trimmed(value)} AS ${sqlType(type)})`) =>
    reuse(
      text,
      (value) => `CASE WHEN regexp_full_match(${value}, ${quote(`\\s*(${pattern})\\s*`)}) THEN ${convert(value)} END`,
    );
  switch (type.kind) {
    case "boolean":
      return ifMatches(
        "(?i)t|true|y|yes|1|f|false|n|no|0",
        (value) => `lower(${trimmed(value)})[1] IN ('t', 'y', '1')`,
      );
    case "float":
    case "double":
      return ifMatches(`${NUMBER}|(?i)nan|[+-]?inf(inity)?`);
    case "decimal":
      return ifMatches(NUMBER);
    case "date":
      return ifMatches(`\\d{4}(-\\d\\d?)?|${DAY}([T ].*)?`, (value) => {
        return `TRY_CAST(regexp_extract(${trimmed(value)} || '-1-1', ${quote(`^${DAY}`)}) AS DATE)`;
      });
    case "timestamp":
    case "timestamp_ntz":
      return ifMatches(`${DAY}([T ](\\d\\d?:\\d\\d?|${CLOCK}(${ZONE})?))?`, (value) => {
        const clock =
          type.kind === "timestamp" ? trimmed(value) : `regexp_extract(${value}, ${quote(`${DAY}([T ][\\d:.]+)?`)})`;
        return `TRY_CAST(${clock} AS ${sqlType(type)})`;
      });
    default:
      return ifMatches("[+-]?\\d+");
  }
}

/** Raises for a value of a file or of local rows that does not fit its column. */
function misfit(text: string, type: DataType, column: string): string {
  const problem = `" in column "${column}" does not fit the type ${type}. Change the schema, or correct the value.`;
  return raise("MALFORMED_RECORD", `'The value "'`, `left(${text}, 80)`, quote(problem));
}

export function parseScalar(text: string, type: DataType, column: string): string {
  if (type.kind === "string") return text;
  return unlessNull(text, (value) => `coalesce(${tryParseScalar(value, type)}, ${misfit(value, type, column)})`);
}

/** A JSON value as `json_extract_string` gives it (strings without their quotes) as a value of any type. */
export function parseJsonValue(text: string, type: DataType, column: string): string {
  const ifOpens = (bracket: string, convert: (json: string) => string) =>
    unlessNull(
      text,
      (json) =>
        `CASE WHEN starts_with(${json}, '${bracket}') THEN ${convert(json)} ELSE ${misfit(json, type, column)} END`,
    );
  switch (type.kind) {
    case "binary":
      return `from_base64(${text})`;
    case "array":
      return ifOpens("[", (json) =>
        each(`json_extract_string(${json}, '$[*]')`, (item) => parseJsonValue(item, type.elementType, column)),
      );
    case "map":
      return ifOpens("{", (json) => {
        const keys = each(`json_keys(${json})`, (key) => parseJsonValue(key, type.keyType, column));
        return `map(${keys}, ${each(`json_extract_string(${json}, '$.*')`, (item) => parseJsonValue(item, type.valueType, column))})`;
      });
    case "struct":
      return ifOpens("{", (json) =>
        reuse(propertiesOf(json, type.fields), (values) =>
          structOf(
            type.fields.map((field, i) =>
              parseJsonValue(`${values}[${i + 1}]`, field.dataType, `${column}.${field.name}`),
            ),
          ),
        ),
      );
    default:
      return parseScalar(text, type, column);
  }
}

export function jsonPointer(names: readonly string[]): string {
  return names.map((name) => `/${name.replaceAll("~", "~0").replaceAll("/", "~1")}`).join("");
}

/** The list of these properties of a JSON object, from one parse. */
export function propertiesOf(json: string, fields: readonly Pick<StructField, "name">[]): string {
  const pointers = fields.map((field) => quote(jsonPointer([field.name])));
  return fields.length === 0 ? "[]" : `json_extract_string(${json}, [${pointers.join(", ")}])`;
}
