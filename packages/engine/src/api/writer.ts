import { explainPlan } from "../analyzer/explain.js";
import { AnalysisError, UnsupportedError } from "../common/errors.js";
import { didYouMean } from "../common/text.js";
import type { WriteCommand } from "../connector/backend.js";
import { EMPTY_TALLY, WriteError, type WriteProgress, type WriteReport } from "../connector/report.js";
import type { SaveMode } from "../connector/sink.js";
import { OptionMap, type OptionValue } from "../options/option-map.js";
import { type Plan, schemaOf } from "../plan/plan.js";
import type { SessionContext } from "./context.js";

const MODES = new Map<string, SaveMode>([
  ["append", "append"],
  ["overwrite", "overwrite"],
  ["error", "errorifexists"],
  ["errorifexists", "errorifexists"],
  ["ignore", "ignore"],
]);

/** How to watch and stop a write. */
export interface SaveOptions {
  /** Stops the write, which then rejects with the code `CANCELLED` and a true report. */
  readonly signal?: AbortSignal;
  /** Called at the start, about five times a second, and once more when the last task has ended. */
  readonly onProgress?: (progress: WriteProgress) => void;
}

/** Describes a write. Get one from `df.write`. */
export class DataFrameWriter {
  private formatName: string | undefined;
  private saveMode: SaveMode = "append";
  private given = new OptionMap();
  /** @internal */
  private readonly context: SessionContext;
  /** @internal */
  private readonly plan: Plan;

  /** @internal */
  constructor(context: SessionContext, plan: Plan) {
    this.context = context;
    this.plan = plan;
  }

  /** The format to write, such as `cosmos.oltp`. */
  format(name: string): this {
    this.formatName = name;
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

  /** `append` (the default), `overwrite`, `errorifexists` or `ignore`, in any case. A format may refuse some. */
  mode(mode: string): this {
    const found = MODES.get(String(mode).toLowerCase());
    if (!found)
      throw new AnalysisError(
        "INVALID_ARGUMENT",
        `There is no save mode "${mode}".${didYouMean(String(mode), MODES.keys())}`,
      );
    this.saveMode = found;
    return this;
  }

  /** Runs the write. A failure rejects with a `WriteError`, whose `report` tells what became of the rows. */
  save(options?: SaveOptions): Promise<WriteReport>;
  /** Runs the write, with the option `path` set. */
  save(path: string, options?: SaveOptions): Promise<WriteReport>;
  async save(first?: string | SaveOptions, second?: SaveOptions): Promise<WriteReport> {
    if (typeof first === "string") return this.option("path", first).save(second);
    try {
      const command = this.command(first);
      return await (await this.context.backend()).write(command);
    } catch (error) {
      throw error instanceof WriteError ? error : new WriteError(error, { ...EMPTY_TALLY, durationMs: 0 });
    }
  }

  /** Prints the plan that `save` would run, with any repartition or sort that the format adds. Writes nothing. */
  async explain(): Promise<void> {
    const command = this.command();
    const { plan, description } = await (await this.context.backend()).planWrite(command);
    const target = [this.formatName, description].filter(Boolean).join(" ");
    console.log(explainPlan(plan, `Write ${target}, ${command.request.mode}`));
  }

  /** @internal */
  private command({ signal, onProgress }: SaveOptions = {}): WriteCommand {
    const { formatName, context, plan } = this;
    if (formatName === undefined)
      throw new AnalysisError("UNKNOWN_FORMAT", 'Name the format to write, as in .format("cosmos.oltp").');
    const source = context.findSource(formatName);
    if (!source) throw context.unknownFormat(formatName);
    if (!source.sink) throw new UnsupportedError(`The format "${source.name}" cannot be written.`);
    const request = { schema: schemaOf(plan), mode: this.saveMode, options: this.given, settings: context.conf };
    return { plan, sink: source.sink, request, signal, onProgress };
  }
}
