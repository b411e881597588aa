import { UnsupportedError } from "../common/errors.js";
import type { DataSource } from "../connector/data-source.js";
import type { SourceTable } from "../connector/source-table.js";
import type { OptionMap } from "../options/option-map.js";
import type { StructType } from "../types/data-type.js";
import type { SessionContext } from "./context.js";
import type { DataFrame } from "./data-frame.js";
import type { SparkSession } from "./session.js";

// The connector interfaces lie below the DataFrame API, so their members that speak of it are added here.
declare module "../connector/source.js" {
  interface LoadRequest {
    /** The session that is reading. */
    readonly spark: SparkSession;
  }
  interface LeasedFiles {
    /** The frame that `load()` resolves to. */
    readonly frame: DataFrame;
  }
}

/** The frame that a format's `load` describes. */
export async function loadSource(
  _context: SessionContext,
  format: DataSource,
  _options: OptionMap,
  _schema: StructType | undefined,
): Promise<DataFrame> {
  throw new UnsupportedError(`The format "${format.name}" can be written, but not read.`);
}

/** A frame of a table's rows, for what a format reads outside `load()`. */
export function tableFrame(_spark: SparkSession, format: string, _table: SourceTable): DataFrame {
  throw new UnsupportedError(`The format "${format}" cannot be read.`);
}
