import { isAbsolute } from "node:path";
import { pathToFileURL } from "node:url";
import { UrsidError } from "../common/errors.js";
import type { WriteCommand } from "../connector/backend.js";
import { arrangeForWrite, renderFields, usefulWorkers } from "../connector/plan-write.js";
import { EMPTY_TALLY, WriteError, type WriteReport } from "../connector/report.js";
import type { WritePlan } from "../connector/sink.js";
import { compileWrite } from "../duckdb/compile-plan.js";
import type { Database } from "../duckdb/database.js";
import type { Plan } from "../plan/plan.js";
import { knownRowCount } from "../plan/size.js";
import { TaskSet } from "../scheduler/task-set.js";
import type { WorkerPool } from "../scheduler/worker-pool.js";

const PROGRESS_INTERVAL_MS = 200;

export interface Resources {
  readonly pool: WorkerPool;
  readonly parallelism: number;
  readonly tasksPerWorker: number;
  database(): Promise<Database>;
}

/** One write, from planning to its report. */
export class WriteJob {
  readonly #command: WriteCommand;
  readonly #resources: Resources;
  readonly #job = new AbortController();
  readonly #started = performance.now();
  #tasks: TaskSet | undefined;

  constructor(command: WriteCommand, resources: Resources) {
    this.#command = command;
    this.#resources = resources;
  }

  async run(stopped: AbortSignal): Promise<WriteReport> {
    const { plan, sink, signal } = this.#command;
    const { pool, parallelism } = this.#resources;
    const cancel = () =>
      this.#job.abort(
        stopped.aborted
          ? stopped.reason
          : new UrsidError("CANCELLED", "The write was cancelled.", { cause: signal?.reason }),
      );
    for (const source of [stopped, signal]) source?.addEventListener("abort", cancel);
    if (stopped.aborted || signal?.aborted) cancel();
    let write: WritePlan | undefined;
    try {
      this.#job.signal.throwIfAborted();
      const writerModule = moduleUrl(sink.writerModule);
      // The workers load the writer's libraries while the driver loads its own.
      pool.preload(writerModule, usefulWorkers(plan, parallelism));
      const database = this.#resources.database();
      database.catch(() => undefined);
      write = await askSink(this.#command, pool, this.#job.signal);
      await this.#execute(arrangeForWrite(plan, write, parallelism), write, writerModule, await database);
      await write.commit?.(this.#tasks!.messages(), this.#report());
      return this.#report();
    } catch (error) {
      this.#job.abort(error);
      await this.#tasks?.settle();
      const report = this.#report();
      // The first cause is the one to report, whatever the clean-up throws.
      await (async () => write?.abort?.(this.#tasks?.messages() ?? [], report))().catch(() => undefined);
      throw new WriteError(this.#job.signal.reason, report);
    } finally {
      for (const source of [stopped, signal]) source?.removeEventListener("abort", cancel);
    }
  }

  async #execute(arranged: Plan, write: WritePlan, writerModule: string, database: Database): Promise<void> {
    const { pool, parallelism, tasksPerWorker } = this.#resources;
    const { signal } = this.#job;
    const plan = renderFields(arranged, write);
    const slots = parallelism * tasksPerWorker;
    const tasks = new TaskSet(
      pool,
      { writerModule, config: write.config, fieldCount: plan.output.length },
      slots,
      this.#job,
    );
    this.#tasks = tasks;
    const { ChunkStrings, integersOf } = await import("../duckdb/chunk-bytes.js");
    const totalRows = knownRowCount(plan);
    this.#progress(totalRows);
    const timer = setInterval(() => this.#progress(totalRows), PROGRESS_INTERVAL_MS);
    try {
      await database.stream(compileWrite(plan, slots), signal, (chunk) =>
        tasks.deal(
          integersOf(chunk, 0),
          plan.output.map((_, index) => new ChunkStrings(chunk, index + 1)),
        ),
      );
      await tasks.settle();
    } finally {
      clearInterval(timer);
    }
    this.#progress(totalRows);
    signal.throwIfAborted();
  }

  #progress(totalRows: number | undefined): void {
    try {
      this.#command.onProgress?.({ ...this.#report(), totalRows });
    } catch (error) {
      this.#job.abort(error);
    }
  }

  #report(): WriteReport {
    const tally = this.#tasks?.tally() ?? EMPTY_TALLY;
    const requestCharge = Math.round(tally.requestCharge * 100) / 100;
    return { ...tally, requestCharge, durationMs: Math.round(performance.now() - this.#started) };
  }
}

/** The sink's plan for a write. */
export async function askSink(
  { sink, request }: WriteCommand,
  pool: WorkerPool,
  signal: AbortSignal,
): Promise<WritePlan> {
  const module = moduleUrl(sink.writerModule);
  const runOnWorker = <Result>(name: string, argument: unknown) =>
    pool.call({ module, name, argument, signal }) as Promise<Result>;
  return sink.planWrite({ ...request, signal, runOnWorker });
}

function moduleUrl(module: URL | string): string {
  return typeof module === "string" && isAbsolute(module) ? pathToFileURL(module).href : String(module);
}
