import { Column, type ColumnOrName, call, type Operand, operand, reference } from "./column.js";

/** A column by name, in any case. `a.b` is a field of a struct; put backticks around a name that holds a dot. */
export function col(name: string): Column {
  return toColumn(name);
}

/** A constant. A whole number is an int where it fits, a `Date` is a timestamp, and a `Uint8Array` is binary. */
export function lit(value: Operand): Column {
  return new Column(operand(value));
}

/** The number of the partition that the row is in, from 0. */
export function spark_partition_id(): Column {
  return call("spark_partition_id");
}

/** `value` where the condition holds. Follow it with more `.when()` calls and an `.otherwise()`. */
export function when(condition: Column, value: Operand): Column {
  return call("when", condition, value);
}

/** The first of the columns that is not null. */
export function coalesce(...columns: ColumnOrName[]): Column {
  return call("coalesce", ...columns.map(toColumn));
}

/** The number with its sign changed. */
export function negative(column: ColumnOrName): Column {
  return call("negative", toColumn(column));
}

/** The texts joined; null if any is null. */
export function concat(...columns: ColumnOrName[]): Column {
  return call("concat", ...columns.map(toColumn));
}

/** The texts joined with a separator, skipping nulls. */
export function concat_ws(separator: string, ...columns: ColumnOrName[]): Column {
  return call("concat_ws", separator, ...columns.map(toColumn));
}

/** The number of characters in a text. */
export function length(column: ColumnOrName): Column {
  return call("length", toColumn(column));
}

/** The text without spaces at either end. */
export function trim(column: ColumnOrName): Column {
  return call("trim", toColumn(column));
}

/** The text with every `search` replaced. All three are columns, so wrap constants in `lit`. */
export function replace(column: ColumnOrName, search: ColumnOrName, replacement: ColumnOrName = lit("")): Column {
  return call("replace", ...[column, search, replacement].map(toColumn));
}

/** A struct with these columns as its fields. `"*"` stands for all of them. */
export function struct(...columns: ColumnOrName[]): Column {
  return call("struct", ...columns.map(toColumn));
}

/** An array of these columns' values. */
export function array(...columns: ColumnOrName[]): Column {
  return call("array", ...columns.map(toColumn));
}

/** Sorts upward, nulls first. */
export function asc(column: ColumnOrName): Column {
  return toColumn(column).asc();
}

/** Sorts downward, nulls last. */
export function desc(column: ColumnOrName): Column {
  return toColumn(column).desc();
}

function toColumn(column: ColumnOrName): Column {
  return new Column(reference(column));
}
