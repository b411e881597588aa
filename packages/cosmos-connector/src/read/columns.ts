import {
  type Column,
  type DecodeRules,
  jsonDocument,
  LongType,
  StringType,
  StructField,
  StructType,
} from "@ursid/engine";
import { RAW_BODY } from "../documents/row-fields.js";

/** The columns of a read without inference. */
export const RAW_SCHEMA = new StructType([
  new StructField(RAW_BODY, new StringType(), false),
  new StructField("id", new StringType(), false),
  new StructField("_ts", new LongType(), false),
]);

/** In a schema that was not inferred, this column is the document's text rather than a property. */
export const isRawBody = ({ name, dataType }: StructField): boolean => name === RAW_BODY && dataType.kind === "string";

/** Turns documents into these columns. `special` gives any column that is not just the property of its name. */
export function documentColumns(
  fields: readonly StructField[],
  rules: DecodeRules,
  special: (field: StructField) => ((document: Column) => Column) | undefined = () => undefined,
): { parse(document: Column): Column; columns(document: Column, parsed: Column): Column[] } {
  const properties = jsonDocument(
    fields.filter((field) => !special(field)),
    rules,
  );
  return {
    parse: properties.parse,
    columns(document, parsed) {
      const decoded = properties.columns(parsed);
      return fields.map((field) => special(field)?.(document).alias(field.name) ?? decoded.shift()!);
    },
  };
}
