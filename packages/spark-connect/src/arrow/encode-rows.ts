import type { DataType, Encoded } from "@ursid/engine";
import * as arrow from "@uwdata/flechette";

/** How values of one type travel. */
interface Carrier {
  readonly type: arrow.DataType;
  convert(value: Encoded): unknown;
}

// Arrow's offsets and the server's buffers stay small.
const BATCH_ROWS = 16_384;

const as = (type: arrow.DataType, convert: Carrier["convert"]): Carrier => ({
  type,
  convert: (value) => (value === null ? null : convert(value)),
});

/**
 * A plan's rows as an Arrow stream, with these names for the columns. Decimals and times stay text, for the cluster to
 * cast by its own rounding and the session's zone, and a struct's fields are named by position.
 */
export function encodeRows(rows: readonly string[], columns: readonly { name: string; type: DataType }[]): Uint8Array {
  const parsed = rows.map((row): Encoded[] => JSON.parse(row));
  const built = columns.map(({ name, type }, index): [string, arrow.Column<unknown>] => {
    const carrier = carrierOf(type);
    const values = parsed.map((row) => carrier.convert(row[index] ?? null));
    return [name, arrow.columnFromArray(values, carrier.type, { maxBatchRows: BATCH_ROWS, useBigInt: true })];
  });
  return arrow.tableToIPC(arrow.tableFromColumns(built), { format: "stream" })!;
}

/** The key of an encoded map, which is always text. */
export const mapKey = (text: string, { kind }: DataType): Encoded =>
  ["boolean", "array", "map", "struct"].includes(kind) ? JSON.parse(text) : text;

function carrierOf(type: DataType): Carrier {
  switch (type.kind) {
    case "boolean":
      return as(arrow.bool(), Boolean);
    case "tinyint":
    case "smallint":
    case "int":
      return as(arrow.int32(), Number);
    case "bigint":
      return as(arrow.int64(), (value) => BigInt(value as string));
    case "float":
    case "double":
      return as(arrow.float64(), Number);
    case "binary":
      return as(arrow.binary(), (value) => Buffer.from(value as string, "base64"));
    case "array": {
      const element = carrierOf(type.elementType);
      return as(arrow.list(element.type), (value) => (value as Encoded[]).map(element.convert));
    }
    case "map": {
      const [key, item] = [carrierOf(type.keyType), carrierOf(type.valueType)];
      return as(arrow.map(arrow.field("key", key.type, false), item.type), (value) =>
        Object.entries(value!).map(([text, entry]) => [key.convert(mapKey(text, type.keyType)), item.convert(entry)]),
      );
    }
    case "struct": {
      const fields = type.fields.map(({ name, dataType }, at) => ({ name, at: `f${at}`, ...carrierOf(dataType) }));
      return as(arrow.struct(fields.map((field) => arrow.field(field.at, field.type))), (value) =>
        Object.fromEntries(
          fields.map(({ name, at, convert }) => [at, convert((value as Record<string, Encoded>)[name]!)]),
        ),
      );
    }
    default:
      return as(arrow.utf8(), String);
  }
}
