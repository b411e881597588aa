import {
  ArrayType,
  col,
  type DataFrame,
  type DataType,
  MapType,
  StringType,
  StructField,
  StructType,
} from "@ursid/engine";
import type { Values } from "./match-rows.js";

/** How much of a value is turned into text before it is collected. */
export type AsText = "nothing" | "timestamps" | "everything";

/** A frame's rows with the columns at `order`, and the types that they were collected as. */
export async function comparableRows(
  frame: DataFrame,
  order: readonly number[],
  asText: AsText,
): Promise<{ rows: Values[]; types: DataType[] }> {
  const { fields } = frame.schema;
  const types = order.map((at) => {
    const { dataType } = fields[at]!;
    return asText === "everything" ? new StringType() : asText === "timestamps" ? timesAsText(dataType) : dataType;
  });
  // Names may repeat, so the columns go by their positions.
  const columns = order.map((at, index) => {
    const column = col(`c${at}`);
    return (String(types[index]) === String(fields[at]!.dataType) ? column : column.cast(types[index]!)).alias(
      `c${at}`,
    );
  });
  const rows = await frame
    .toDF(...fields.map((_, at) => `c${at}`))
    .select(columns)
    .collect();
  return { rows: rows.map((row) => Object.values(row)), types };
}

/** A `Date` has no microseconds, so timestamps that differ in those alone would pass for equal. */
function timesAsText(type: DataType): DataType {
  switch (type.kind) {
    case "timestamp":
    case "timestamp_ntz":
      return new StringType();
    case "array":
      return new ArrayType(timesAsText(type.elementType));
    case "map":
      return new MapType(type.keyType, timesAsText(type.valueType));
    case "struct":
      return new StructType(type.fields.map(({ name, dataType }) => new StructField(name, timesAsText(dataType))));
    default:
      return type;
  }
}
