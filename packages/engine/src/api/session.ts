import { availableParallelism } from "node:os";
import { checkCount } from "../analyzer/transformations.js";
import { AnalysisError, OptionError, UnsupportedError } from "../common/errors.js";
import type { DataSource } from "../connector/data-source.js";
import type { OptionValue } from "../options/option-map.js";
import { newAttribute } from "../plan/expression.js";
import { freeze } from "../plan/plan.js";
import { BIGINT } from "../types/atomic.js";
import type { StructType } from "../types/data-type.js";
import { encodeRows } from "../values/encode-rows.js";
import { SessionContext } from "./context.js";
import { DataFrame } from "./data-frame.js";
import { DataFrameReader } from "./reader.js";

/** A session's settings. Keys ignore case. */
export interface RuntimeConfig {
  /** The text that was set, or else `fallback`. */
  get(key: string, fallback?: string): string | undefined;
  set(key: string, value: OptionValue): void;
}

/** The formats that a session can write. */
export interface DataSourceRegistry {
  /** Adds a format to this session, in place of any other with its name. */
  register(source: DataSource): void;
}

let active: SparkSession | undefined;

/** The entry point: makes DataFrames, and owns the threads and temporary files that run them. */
export class SparkSession {
  /** @internal */
  readonly context: SessionContext;

  readonly conf: RuntimeConfig = {
    get: (key, fallback) => this.context.conf.get(key) ?? fallback,
    set: (key, value) => this.context.configure([[key, value]]),
  };

  readonly dataSource: DataSourceRegistry = { register: (source) => this.context.register(source) };

  /** Starts to describe a session. */
  static builder(): SparkSessionBuilder {
    return new SparkSessionBuilder();
  }

  /** @internal */
  constructor(context: SessionContext) {
    this.context = context;
  }

  /** A new reader of files. */
  get read(): DataFrameReader {
    return new DataFrameReader(this.context);
  }

  /**
   * A frame of these rows, copied as they are now. A row is an object, matched by name, or an array.
   *
   * @param schema A `StructType`, text such as `"id string, n int"`, or the names alone. Types that are not given
   * are inferred from all the rows.
   */
  createDataFrame(rows: Iterable<object>, schema?: StructType | string | readonly string[]): DataFrame {
    const encoded = encodeRows(rows, schema);
    const output = encoded.schema.fields.map((field) => newAttribute(field.name, field.dataType, field.nullable));
    return new DataFrame(this.context, freeze({ kind: "rows", rows: Object.freeze(encoded.rows), output }));
  }

  /** One bigint column `id` that counts from `start` up to, but not including, `end`. One argument is the end. */
  range(start: number, end?: number, step = 1): DataFrame {
    if (end === undefined) return this.range(0, start);
    for (const bound of [start, end, step])
      checkCount("range", bound, Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
    if (step === 0) throw new AnalysisError("INVALID_ARGUMENT", "The step of a range cannot be 0.");
    return new DataFrame(
      this.context,
      freeze({ kind: "range", start, end, step, output: [newAttribute("id", BIGINT, false)] }),
    );
  }

  /** Cancels running work, and frees threads and temporary files. An idle session needs no stop for Node to exit. */
  stop(): Promise<void> {
    return this.context.stop();
  }
}

/** Collects the settings of a session. */
export class SparkSessionBuilder {
  private readonly entries: [string, OptionValue][] = [];

  /** `local[N]` uses N threads, `local` one, and `local[*]`, the default, one per core. */
  master(master: string): this {
    return this.config("spark.master", master);
  }

  /** Sets `spark.app.name`. */
  appName(name: string): this {
    return this.config("spark.app.name", name);
  }

  /** Sets one setting, or all those in an object. */
  config(key: string, value: OptionValue): this;
  config(settings: Readonly<Record<string, OptionValue>>): this;
  config(key: string | Readonly<Record<string, OptionValue>>, value?: OptionValue): this {
    this.entries.push(...Object.entries(typeof key === "string" ? { [key]: value! } : key));
    return this;
  }

  /** The process's shared session, with these settings applied to it. The first call fixes its number of threads. */
  getOrCreate(): SparkSession {
    if (!active || active.context.stopped) active = this.create();
    else active.context.configure(this.entries);
    return active;
  }

  /** A session of its own, which `getOrCreate` never returns. */
  create(): SparkSession {
    const master = this.entries.findLast(([key]) => key.toLowerCase() === "spark.master")?.[1] ?? "local[*]";
    const context = new SessionContext(threadsOf(String(master)));
    context.configure(this.entries);
    return new SparkSession(context);
  }
}

function threadsOf(master: string): number {
  if (!master.startsWith("local"))
    throw new UnsupportedError("A session can only run in this process. Use the master local[N].");
  const match = /^local(?:\[(\*|[1-9]\d{0,2})\])?$/.exec(master);
  if (!match)
    throw new OptionError(
      "INVALID_OPTION",
      `The master must be local, local[*] or local[N] with N from 1 to 999, not "${master}".`,
    );
  return match[1] === "*" ? availableParallelism() : Number(match[1] ?? 1);
}
