import { AssertionError } from "node:assert";
import { AnalysisError, type DataType, type StructField, StructType } from "@ursid/engine";

/** What `assertSchemaEqual` may overlook. The names and defaults are PySpark's. */
export interface SchemaEqualOptions {
  /** Whether a column, field or element may be null. True by default. */
  readonly ignoreNullable?: boolean;
  /** Matches the columns by name. */
  readonly ignoreColumnOrder?: boolean;
  /** Matches the columns by position alone. */
  readonly ignoreColumnName?: boolean;
}

/** Throws an `AssertionError` that lists the columns whose name or type differs. */
export function assertSchemaEqual(actual: StructType, expected: StructType, options: SchemaEqualOptions = {}): void {
  if (!(actual instanceof StructType && expected instanceof StructType))
    throw new AnalysisError("INVALID_ARGUMENT", "assertSchemaEqual needs two StructTypes, such as df.schema.");
  const message = schemaDifference(actual, expected, options);
  if (message) throw new AssertionError({ message, stackStartFn: assertSchemaEqual });
}

/** The positions of a schema's columns, in the order in which they are compared. */
export function comparedOrder({ fields }: StructType, { ignoreColumnOrder }: SchemaEqualOptions): number[] {
  const compare = (a: number, b: number) =>
    Number(fields[a]!.name > fields[b]!.name) - Number(fields[a]!.name < fields[b]!.name);
  return ignoreColumnOrder ? [...fields.keys()].sort(compare) : [...fields.keys()];
}

export function schemaDifference(
  actual: StructType,
  expected: StructType,
  options: SchemaEqualOptions & { readonly ignoreColumnType?: boolean },
): string | undefined {
  const { ignoreNullable = true, ignoreColumnName, ignoreColumnOrder, ignoreColumnType } = options;
  const describe = ({ name, dataType, nullable }: StructField) =>
    [
      ignoreColumnName ? "" : JSON.stringify(name),
      ignoreColumnType ? "" : ignoreNullable ? dataType : withNullability(dataType, nullable),
    ]
      .filter(Boolean)
      .join(" ") || "a column";
  const [found, wanted] = [actual, expected].map((schema) =>
    comparedOrder(schema, options).map((position) => describe(schema.fields[position]!)),
  ) as [string[], string[]];
  const lines = ignoreColumnOrder && !ignoreColumnName ? byName(found, wanted) : byPosition(found, wanted);
  return lines.length > 0 ? ["The schemas differ:", ...lines].join("\n  ") : undefined;
}

function byPosition(found: readonly string[], wanted: readonly string[]): string[] {
  return [...(found.length > wanted.length ? found : wanted).keys()]
    .filter((index) => found[index] !== wanted[index])
    .map((index) => `column ${index + 1}: expected ${wanted[index] ?? "none"}, found ${found[index] ?? "none"}`);
}

function byName(found: readonly string[], wanted: readonly string[]): string[] {
  const unexpected = [...found];
  const missing: string[] = [];
  for (const column of wanted) {
    if (unexpected.includes(column)) unexpected.splice(unexpected.indexOf(column), 1);
    else missing.push(column);
  }
  return [...missing.map((column) => `missing: ${column}`), ...unexpected.map((column) => `unexpected: ${column}`)];
}

function withNullability(type: DataType, nullable: boolean): string {
  if (!nullable) return `${withNullability(type, true)} not null`;
  switch (type.kind) {
    case "array":
      return `array<${withNullability(type.elementType, type.containsNull)}>`;
    case "map":
      return `map<${withNullability(type.keyType, true)},${withNullability(type.valueType, type.valueContainsNull)}>`;
    case "struct":
      return `struct<${type.fields.map((field) => `${field.name}:${withNullability(field.dataType, field.nullable)}`)}>`;
    default:
      return String(type);
  }
}
