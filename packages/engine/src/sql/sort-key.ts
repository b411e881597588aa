import type { DataType } from "../types/data-type.js";
import { each, fieldOf, structOf, unlessNull } from "./fragments.js";

/** A value that orders as Spark orders this one. Inside an array or a struct, DuckDB puts null last and Spark first. */
export function sortKey(value: string, type: DataType): string {
  const member = (item: string, itemType: DataType) => structOf([`${item} IS NOT NULL`, sortKey(item, itemType)]);
  if (type.kind === "array") return each(value, (item) => member(item, type.elementType));
  if (type.kind !== "struct") return value;
  return unlessNull(value, (struct) =>
    structOf(type.fields.map((field, index) => member(fieldOf(struct, index), field.dataType))),
  );
}
