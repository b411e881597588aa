import {
  type Column,
  col,
  type DataFrame,
  jsonText,
  lit,
  type SparkSession,
  type StructField,
  type StructType,
} from "@ursid/engine";
import { SYSTEM_PROPERTIES } from "../documents/paths.js";
import type { CosmosValues } from "../options/cosmos-options.js";
import { decodeRulesOf } from "../options/read-settings.js";
import { documentColumns, isRawBody, RAW_SCHEMA } from "../read/columns.js";
import { schemaOfShape } from "../read/find-schema.js";
import type { MirrorFolder } from "./mirror-folder.js";
import { liveRows, readPart } from "./parts.js";
import type { Snapshot } from "./snapshot.js";
import { BODY, findStored, storedName } from "./stored-columns.js";

const NO_SYSTEM_PROPERTIES = JSON.stringify(Object.fromEntries(SYSTEM_PROPERTIES.map((name) => [name, null])));

/** A snapshot's documents. A column that is not stored with just the type asked for comes from their text. */
export async function snapshotFrame(
  spark: SparkSession,
  mirror: MirrorFolder,
  snapshot: Snapshot,
  values: CosmosValues,
  given: StructType | undefined,
): Promise<DataFrame> {
  const inferred = !given && values["spark.cosmos.read.inferSchema.enabled"];
  const schema = inferred ? schemaOfShape(snapshot.shape, values) : (given ?? RAW_SCHEMA);
  const base = await readPart(spark, mirror, snapshot.base);
  const delta = await readPart(spark, mirror, snapshot.delta);
  // Only the base has the columns of its folders.
  const rows = delta ? liveRows(base?.select(delta.columns), delta) : base;
  if (!rows) return spark.createDataFrame([], schema);

  const rawText = (body: Column) =>
    values["ursid.read.rawSystemProperties"] ? body : jsonText.merge(body, lit(NO_SYSTEM_PROPERTIES));
  const special = (field: StructField) => {
    if (!inferred && isRawBody(field)) return rawText;
    const position = findStored(snapshot, field);
    return position < 0 ? undefined : () => col(storedName(position)).cast(field.dataType);
  };
  const { parse, columns } = documentColumns(schema.fields, decodeRulesOf(values), special);
  return rows.withColumn("cells", parse(col(BODY))).select(columns(col(BODY), col("cells")));
}
