import { AssertionError } from "node:assert";
import type { StructField, StructType } from "@ursid/engine";

const describe = (field: StructField | undefined) =>
  field ? `${JSON.stringify(field.name)} ${field.dataType}` : "none";

/**
 * Throws an `AssertionError` that lists the columns whose name or type differs. As in PySpark, order matters and
 * nullability does not.
 */
export function assertSchemaEqual(actual: StructType, expected: StructType): void {
  const width = Math.max(actual.fields.length, expected.fields.length);
  const differences = Array.from({ length: width }, (_, index) => {
    const [found, wanted] = [describe(actual.fields[index]), describe(expected.fields[index])];
    return found === wanted ? "" : `\n  column ${index + 1}: expected ${wanted}, found ${found}`;
  }).join("");
  if (differences === "") return;
  throw new AssertionError({ message: `The schemas differ:${differences}`, stackStartFn: assertSchemaEqual });
}
