import { AnalysisError, UnsupportedError } from "../common/errors.js";
import { moduleUrl } from "../common/module-url.js";
import { OptionMap, type OptionValue } from "../options/option-map.js";
import { streamNode } from "../streaming/stream-node.js";
import { StructType } from "../types/data-type.js";
import { toSchema } from "../types/parse-ddl.js";
import type { SessionContext } from "./context.js";
import { DataFrame } from "./data-frame.js";
import { workerRunner } from "./run-on-worker.js";
import { SparkSession } from "./session.js";

/** Describes a stream to read. Get one from `spark.readStream`. */
export class DataStreamReader {
  private formatName = "";
  private given = new OptionMap();
  private givenSchema: StructType | undefined;
  /** @internal */
  private readonly context: SessionContext;

  /** @internal */
  constructor(context: SessionContext) {
    this.context = context;
  }

  /** A format that can stream, such as `cosmos.oltp.changeFeed`. */
  format(name: string): this {
    this.formatName = String(name);
    return this;
  }

  /** Sets an option. Keys ignore case. */
  option(key: string, value: OptionValue): this {
    return this.options({ [key]: value });
  }

  /** Sets several options. */
  options(options: Readonly<Record<string, OptionValue>>): this {
    this.given = this.given.with(Object.entries(options));
    return this;
  }

  /** Gives the columns, which saves inferring them. */
  schema(schema: StructType | string): this {
    this.givenSchema = toSchema(schema);
    return this;
  }

  /** Settles the schema. No row is read until a query is started with `writeStream`. */
  async load(): Promise<DataFrame> {
    const { context, formatName, given: options, givenSchema: schema } = this;
    if (context.onCluster && formatName) {
      const table = await (await context.cluster()).readStream({ format: formatName, paths: [], options, schema });
      return new DataFrame(context, streamNode(formatName, table));
    }
    const source = context.findSource(formatName);
    if (!source?.streamSource) {
      const problem = formatName
        ? `The format "${formatName}" cannot be read as a stream.`
        : "A stream needs a format.";
      throw new UnsupportedError(`${problem} For a container's changes, use .format("cosmos.oltp.changeFeed").`);
    }
    const spark = new SparkSession(context);
    const runOnWorker = <Result>(module: URL | string, name: string, argument: unknown) =>
      workerRunner(spark, new URL(moduleUrl(module)))<Result>(name, argument);
    const table = await source.streamSource.load({ options, settings: context.conf, schema, spark, runOnWorker });
    if (!(table?.schema instanceof StructType) || typeof table.open !== "function")
      throw new AnalysisError(
        "INVALID_DATA_SOURCE",
        `A stream of the format "${source.name}" needs a schema and an open.`,
      );
    return new DataFrame(context, streamNode(source.name, table));
  }
}
