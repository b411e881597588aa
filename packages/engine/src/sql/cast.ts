import { isFloating, isIntegral, isNested, isNumeric, isTemporal, sameType } from "../types/atomic.js";
import type { DataType } from "../types/data-type.js";
import { formatText } from "./format-text.js";
import { each, fieldOf, mapEntries, plainCast, quote, raise, sqlType, structOf, unlessNull } from "./fragments.js";
import { tryParseScalar } from "./parse-text.js";

/** Whether Spark allows the cast with ANSI mode on. */
export function canCast(from: DataType, to: DataType): boolean {
  if (from.kind === "void" || to.kind === "string" || sameType(from, to)) return true;
  if (from.kind === "array" && to.kind === "array") return canCast(from.elementType, to.elementType);
  if (from.kind === "map" && to.kind === "map")
    return canCast(from.keyType, to.keyType) && canCast(from.valueType, to.valueType);
  if (from.kind === "struct" && to.kind === "struct") {
    return (
      from.fields.length === to.fields.length &&
      from.fields.every((field, i) => canCast(field.dataType, to.fields[i]!.dataType))
    );
  }
  if (from.kind === "string") return !isNested(to) && to.kind !== "void";
  if (isNumeric(from)) return isNumeric(to) || to.kind === "boolean" || to.kind === "timestamp";
  if (isNumeric(to)) return from.kind === "boolean" || from.kind === "timestamp";
  return isTemporal(from) && isTemporal(to);
}

/** Spark's cast. A value that does not fit raises an error or, with `orNull`, becomes null. */
export function castSql(value: string, from: DataType, to: DataType, orNull = false): string {
  if (sameType(from, to)) return value;
  if (from.kind === "void") return plainCast("NULL", to);
  if (to.kind === "string") return formatText(value, from);
  if (from.kind === "array" && to.kind === "array")
    return each(value, (item) => castSql(item, from.elementType, to.elementType, orNull));
  if (from.kind === "map" && to.kind === "map") {
    return mapEntries(
      value,
      (key) => castSql(key, from.keyType, to.keyType),
      (item) => castSql(item, from.valueType, to.valueType, orNull),
    );
  }
  if (from.kind === "struct" && to.kind === "struct") {
    return unlessNull(value, (struct) =>
      structOf(
        from.fields.map((field, i) => castSql(fieldOf(struct, i), field.dataType, to.fields[i]!.dataType, orNull)),
      ),
    );
  }
  if (to.kind === "boolean" && isNumeric(from)) return `(${value} <> 0)`;
  if (alwaysFits(from, to)) return plainCast(value, to);
  if (orNull) return tryConvert(value, from, to);
  return unlessNull(value, (name) => {
    const code = from.kind === "string" ? "CAST_INVALID_INPUT" : "CAST_OVERFLOW";
    const problem = `" of type ${from} cannot be cast to ${to}. Correct it, or use try_cast to get null instead.`;
    const failure = raise(code, `'The value "'`, `left(CAST(${name} AS VARCHAR), 80)`, quote(problem));
    // As in Spark, NaN and the infinities become a null decimal.
    const otherwise =
      isFloating(from) && to.kind === "decimal" ? `CASE WHEN isfinite(${name}) THEN ${failure} END` : failure;
    return `coalesce(${tryConvert(name, from, to)}, ${otherwise})`;
  });
}

function alwaysFits(from: DataType, to: DataType): boolean {
  if (from.kind === "boolean" || isTemporal(to)) return from.kind === "boolean" || isTemporal(from);
  return (
    (isNumeric(from) && to.kind === "double") || (isIntegral(from) && (to.kind === "bigint" || to.kind === "float"))
  );
}

function tryConvert(value: string, from: DataType, to: DataType): string {
  const attempt = (sql: string) => `TRY_CAST(${sql} AS ${sqlType(to)})`;
  if (from.kind === "string") return tryParseScalar(value, to);
  if (from.kind === "timestamp") {
    const seconds = `(CAST(epoch_us(${value}) AS DECIMAL(19, 0)) * 0.000001)`;
    return attempt(isIntegral(to) ? `floor(${seconds})` : seconds);
  }
  if (to.kind === "timestamp") {
    const exact = isFloating(from) ? value : `CAST(${value} AS DECIMAL(31, 7))`;
    return `try(make_timestamptz(CAST(trunc(${exact} * 1000000) AS BIGINT)))`;
  }
  if (isIntegral(to) && !isIntegral(from)) return attempt(`trunc(${value})`);
  if (to.kind === "float")
    return unlessNull(value, (name) => `coalesce(${attempt(name)}, CAST(sign(${name}) AS FLOAT) * 'inf'::FLOAT)`);
  // Spark rounds the shortest decimal form of a double, not its binary value.
  return attempt(isFloating(from) ? `CAST(CAST(${value} AS DOUBLE) AS VARCHAR)` : value);
}
