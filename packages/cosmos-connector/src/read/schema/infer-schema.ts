import {
  AnalysisError,
  ArrayType,
  BooleanType,
  type DataType,
  DoubleType,
  IntegerType,
  LongType,
  StringType,
  StructField,
  StructType,
} from "@ursid/engine";
import { SYSTEM_PROPERTIES } from "../../documents/paths.js";
import { kindsOf } from "./misfits.js";
import { Kind, MAX_PROPERTIES, NO_SHAPE, type Shape } from "./shape.js";

// What lies deeper is kept as JSON text, since the time to plan a query doubles with each level of arrays.
const MAX_ARRAY_DEPTH = 6;
const MAX_DEPTH = 32;

const SCALARS = [new BooleanType(), new IntegerType(), new LongType(), new DoubleType()];

export interface InferenceRules {
  /** Top-level properties that get no column. */
  readonly hidden: readonly string[];
  readonly forceNullable: boolean;
}

/** The schema that holds every value of these documents. `id` is first, and the other names are in order. */
export function inferSchema(documents: Shape, { hidden, forceNullable }: InferenceRules): StructType {
  if (documents.kinds & Kind.crowded) {
    throw new AnalysisError(
      "TOO_MANY_COLUMNS",
      `The documents have over ${MAX_PROPERTIES} different top-level properties, too many to give each a column. Read them as JSON text, or with a schema.`,
    );
  }

  function structOf(shape: Shape, depth: number, arrays: number): StructType {
    const top = depth === 0;
    const rank = (name: string) => (!top ? 0 : name === "id" ? -1 : Number(SYSTEM_PROPERTIES.includes(name)));
    const fields = (shape.properties ?? [])
      .filter(([name]) => !(top && hidden.includes(name)))
      .sort(([a], [b]) => rank(a) - rank(b) || (a < b ? -1 : 1))
      .map(([name, inner]) => {
        const always = inner.count >= shape.count && !(inner.kinds & Kind.null);
        const nullable = !always || (forceNullable && rank(name) === 0);
        const seconds = top && name === "_ts" && inner.kinds === Kind.int;
        return new StructField(name, seconds ? new LongType() : typeOf(inner, depth + 1, arrays), nullable);
      });
    return new StructType(fields);
  }

  function typeOf(shape: Shape, depth: number, arrays: number): DataType {
    const kinds = shape.kinds & ~Kind.null;
    if (kinds === 0 || depth > MAX_DEPTH) return new StringType();
    if (kinds === Kind.object) return structOf(shape, depth, arrays);
    if (kinds === Kind.array && arrays < MAX_ARRAY_DEPTH) {
      return new ArrayType(typeOf(shape.element ?? NO_SHAPE, depth + 1, arrays + 1));
    }
    return SCALARS.find((type) => (kinds & ~kindsOf(type)) === 0) ?? new StringType();
  }

  return structOf(documents, 0, 0);
}
