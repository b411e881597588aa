import type { DataType, DecimalType, StructType } from "../types/data-type.js";
import { tryDecimal } from "./decimal-digits.js";
import { formatText } from "./format-text.js";
import { decimalText, each, fieldOf, quote, reuse, unlessNull } from "./fragments.js";
import { utcClock } from "./time.js";

/** `iso` is ISO 8601 text. `epoch` is days since 1970 for a date and microseconds for a timestamp. */
export type DateEncoding = "iso" | "epoch";

const quoted = (text: string) => `('"' || ${text} || '"')`;
const text = (value: string) => `CAST(${value} AS VARCHAR)`;

/**
 * JSON text for a value, or SQL null for a null. Most JSON readers hold numbers as doubles, so a number that a
 * double would change is written as a string of its digits, and so are NaN and the infinities.
 */
export function formatJson(value: string, type: DataType, dates: DateEncoding): string {
  const member = (item: string, itemType: DataType) => `coalesce(${formatJson(item, itemType, dates)}, 'null')`;
  switch (type.kind) {
    case "string":
      return text(`to_json(${value})`);
    case "bigint":
      return reuse(
        value,
        (n) =>
          `CASE WHEN ${n} BETWEEN -9007199254740992 AND 9007199254740992 THEN ${text(n)} ELSE ${quoted(text(n))} END`,
      );
    case "float":
    case "double":
      return reuse(value, (n) => {
        const finite = type.kind === "double" ? text(`to_json(${n})`) : text(n);
        // Like JSON.stringify, this drops the sign of a negative zero.
        return `CASE WHEN ${n} = 0 THEN '0.0' WHEN isfinite(${n}) THEN ${finite} WHEN isnan(${n}) THEN '"NaN"' WHEN ${n} > 0 THEN '"Infinity"' WHEN ${n} < 0 THEN '"-Infinity"' END`;
      });
    case "decimal":
      return formatDecimal(value, type);
    case "binary":
      return quoted(`to_base64(${value})`);
    case "date":
      return dates === "iso" ? quoted(text(value)) : text(`${value} - DATE '1970-01-01'`);
    case "timestamp":
      return dates === "iso" ? quoted(`${isoClock(utcClock(value))} || 'Z'`) : text(`epoch_us(${value})`);
    case "timestamp_ntz":
      return quoted(isoClock(value));
    case "array":
      return `('[' || array_to_string(${each(value, (item) => member(item, type.elementType))}, ',') || ']')`;
    case "map": {
      const entry = (item: string) =>
        `to_json(${formatText(`${item}.key`, type.keyType)}) || ':' || ${member(`${item}.value`, type.valueType)}`;
      return `('{' || array_to_string(${each(`map_entries(${value})`, entry)}, ',') || '}')`;
    }
    case "struct":
      return unlessNull(value, (struct) =>
        formatJsonObject(
          type.fields.map((_, index) => fieldOf(struct, index)),
          type,
          dates,
        ),
      );
    default:
      return text(value);
  }
}

/** A JSON object from the SQL for each field. Joining text keeps names that DuckDB's own structs would merge. */
export function formatJsonObject(values: readonly string[], type: StructType, dates: DateEncoding): string {
  const members = type.fields.flatMap((field, index) => [
    quote(`${index === 0 ? "{" : ","}${JSON.stringify(field.name)}:`),
    `coalesce(${formatJson(values[index]!, field.dataType, dates)}, 'null')`,
  ]);
  return members.length === 0 ? "'{}'" : `concat(${members.join(", ")}, '}')`;
}

function formatDecimal(value: string, type: DecimalType): string {
  if (type.precision <= 15) return decimalText(value, type);
  return reuse(value, (n) => {
    const digits = decimalText(n, type);
    const survives = `${tryDecimal(text(`CAST(${digits} AS DOUBLE)`), type)} = ${n}`;
    return `CASE WHEN ${survives} THEN ${digits} ELSE ${quoted(digits)} END`;
  });
}

/** Milliseconds as JavaScript writes them, and microseconds only where there are some. */
function isoClock(clock: string): string {
  return `regexp_replace(strftime(${clock}, '%Y-%m-%dT%H:%M:%S.%f'), '000$', '')`;
}
