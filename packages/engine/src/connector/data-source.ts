import type { Sink } from "./sink.js";

/** A format for `df.write.format(name)`. Add one with `spark.dataSource.register`. */
export interface DataSource {
  readonly name: string;
  /** How the format writes. Without it, writing is refused. */
  readonly sink?: Sink;
}
