import { UnsupportedError } from "../common/errors.js";
import type { DataType } from "../types/data-type.js";

/** A string literal. The only way that a user's text enters SQL. */
export function quote(text: string): string {
  const literal = `'${text.replaceAll("'", "''")}'`;
  return literal.includes("\0") ? `(${literal.replaceAll("\0", "' || chr(0) || '")})` : literal;
}

/** Raises an error with a code. Each part is SQL for a piece of the message. */
export function raise(code: string, ...parts: string[]): string {
  return `error(concat('[${code}] ', ${parts.join(", ")}))`;
}

// The time that DuckDB takes to bind a lambda doubles with each lambda around it, and cannot be interrupted.
const MAX_LAMBDA_DEPTH = 12;
const MAX_REUSE_DEPTH = 4;

let nextVariable = 0;
let lambdaDepth = 0;

/** Applies `body` to each element of a list. */
export function each(list: string, body: (element: string) => string): string {
  if (lambdaDepth === MAX_LAMBDA_DEPTH) {
    throw new UnsupportedError(
      "A column has too many arrays or maps inside one another; 8 levels always work. Read it as a string instead.",
    );
  }
  const variable = `v${nextVariable++}`;
  lambdaDepth++;
  try {
    return `list_transform(${list}, lambda ${variable}: ${body(variable)})`;
  } finally {
    lambdaDepth--;
  }
}

const isCheap = (value: string) => /^([a-z]\w*(\.\w+|\[\d+\])*|CAST\('[\d.-]+' AS \w+\))$/.test(value);

/**
 * Lets `body` use a value many times. Repeating its SQL instead would grow exponentially with nested expressions.
 * Deep inside a nested type, where the value is a mere path, repeating it is the cheaper way.
 */
export function reuse(value: string, body: (name: string) => string): string {
  if (isCheap(value)) return body(value);
  return lambdaDepth >= MAX_REUSE_DEPTH ? body(`(${value})`) : `${each(`[${value}]`, body)}[1]`;
}

/** `reuse` for several values, none of which then lies inside the lambda of another. */
export function reuseAll(values: readonly string[], body: (...names: string[]) => string): string {
  if (values.every(isCheap)) return body(...values);
  return reuse(structOf(values), (struct) => body(...values.map((_, index) => fieldOf(struct, index))));
}

/** Like `reuse`, but null in gives null out. */
export function unlessNull(value: string, body: (name: string) => string): string {
  return reuse(value, (name) => `CASE WHEN ${name} IS NOT NULL THEN ${body(name)} END`);
}

// DuckDB's field names ignore case and cannot be empty, so fields go by position. It has no empty struct.
export const structOf = (values: readonly string[]): string =>
  `{${(values.length > 0 ? values : ["true"]).map((value, index) => `f${index}: ${value}`).join(", ")}}`;

export const fieldOf = (struct: string, index: number): string =>
  /^\w+(\.\w+)*$/.test(struct) ? `${struct}.f${index}` : `struct_extract(${struct}, 'f${index}')`;

/** Rebuilds a map with each key and each value converted. */
export function mapEntries(map: string, key: (sql: string) => string, value: (sql: string) => string): string {
  return unlessNull(map, (name) => `map(${each(`map_keys(${name})`, key)}, ${each(`map_values(${name})`, value)})`);
}

const TYPE_NAMES = {
  void: "BOOLEAN",
  boolean: "BOOLEAN",
  tinyint: "TINYINT",
  smallint: "SMALLINT",
  int: "INTEGER",
  bigint: "BIGINT",
  float: "FLOAT",
  double: "DOUBLE",
  string: "VARCHAR",
  binary: "BLOB",
  date: "DATE",
  timestamp: "TIMESTAMPTZ",
  timestamp_ntz: "TIMESTAMP",
};

export function sqlType(type: DataType): string {
  switch (type.kind) {
    case "decimal":
      return `DECIMAL(${type.precision}, ${type.scale})`;
    case "array":
      return `${sqlType(type.elementType)}[]`;
    case "map":
      return `MAP(${sqlType(type.keyType)}, ${sqlType(type.valueType)})`;
    case "struct":
      return `STRUCT(${type.fields.map((field, index) => `f${index} ${sqlType(field.dataType)}`).join(", ") || "f0 BOOLEAN"})`;
    default:
      return TYPE_NAMES[type.kind];
  }
}

export const plainCast = (value: string, type: DataType): string => `CAST(${value} AS ${sqlType(type)})`;

/** Decimal digits as text. DuckDB leaves out the zero of `0.5` when the type has no whole digits. */
export function decimalText(value: string, type: { precision: number; scale: number }): string {
  const text = `CAST(${value} AS VARCHAR)`;
  return type.precision === type.scale ? `replace(${text}, '.', '0.')` : text;
}
