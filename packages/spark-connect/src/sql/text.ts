// The only ways by which users' text enters Spark SQL.
import { type DataType, type StructType, toDdl } from "@ursid/engine";

const escaped = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;

/** A dollar is escaped too, so that no setting of the server's could make `${...}` a variable. */
export const quote = (text: string): string => `'${text.replace(/['\\$\p{Cc}]/gu, escaped)}'`;

export const identifier = (name: string): string => `\`${name.replaceAll("`", "``")}\``;

export const cast = (value: string, type: DataType, keyword = "CAST"): string =>
  `${keyword}(${value} AS ${toDdl(type)})`;

export const columnsDdl = ({ fields }: StructType): string =>
  fields.map(({ name, dataType }) => `${identifier(name)} ${toDdl(dataType)}`).join(", ");

export const call = (name: string, args: readonly string[]): string => `${name}(${args.join(", ")})`;

export const namedStruct = (fields: readonly (readonly [name: string, value: string])[]): string =>
  fields.length === 0
    ? "struct()"
    : call(
        "named_struct",
        fields.flatMap(([name, value]) => [quote(name), value]),
      );
