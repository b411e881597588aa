import { setMaxListeners } from "node:events";
import { AnalysisError, UrsidError } from "../common/errors.js";
import { didYouMean } from "../common/text.js";
import type { Backend, ReadCommand, WriteCommand } from "../connector/backend.js";
import type { WriteReport } from "../connector/report.js";
import { compileCollect, compileCount } from "../duckdb/compile-plan.js";
import type { Database } from "../duckdb/database.js";
import { decodeValue } from "../duckdb/decode-value.js";
import type { FileReader, Inspector } from "../files/file-reader.js";
import type { Settings } from "../options/settings.js";
import type { Plan } from "../plan/plan.js";
import { WorkerPool } from "../scheduler/worker-pool.js";
import { WriteJob } from "./write-job.js";

const READERS = new Map<string, () => Promise<FileReader>>([
  ["csv", async () => (await import("../files/csv.js")).readCsv],
  ["json", async () => (await import("../files/json.js")).readJson],
  ["parquet", async () => (await import("../files/parquet.js")).readParquet],
]);

/** Runs plans in this process: relational work in DuckDB, and writers on worker threads. Each starts on first use. */
export class LocalBackend implements Backend {
  readonly #parallelism: number;
  readonly #settings: () => Settings;
  readonly #stop = new AbortController();
  readonly #running = new Set<Promise<unknown>>();
  #database: Promise<Database> | undefined;
  #pool: WorkerPool | undefined;

  constructor(parallelism: number, settings: () => Settings) {
    this.#parallelism = parallelism;
    this.#settings = settings;
    setMaxListeners(0, this.#stop.signal);
  }

  read(command: ReadCommand): Promise<Plan> {
    return this.#query(async (database, signal) => {
      const reader = await READERS.get(command.format)?.();
      if (!reader) {
        const hint = didYouMean(command.format, READERS.keys());
        throw new AnalysisError(
          "UNKNOWN_FORMAT",
          `There is no format "${command.format}" to read.${hint} Use csv, json or parquet.`,
        );
      }
      const inspector: Inspector = {
        rows: (sql) => database.run({ sql }, signal, (result) => result.getRows()),
        columns: (sql) =>
          database.run({ sql }, signal, (result) =>
            result.columnNames().map((name, index) => ({ name, type: result.columnType(index) })),
          ),
      };
      return reader(command, inspector);
    });
  }

  collect(plan: Plan): Promise<unknown[][]> {
    return this.#query(async (database, signal) => {
      const rows = await database.run(compileCollect(plan), signal, (result) => result.getRows());
      return rows.map((row) => plan.output.map(({ type }, index) => decodeValue(row[index]!, type)));
    });
  }

  count(plan: Plan): Promise<number> {
    return this.#query((database, signal) =>
      database.run(compileCount(plan), signal, async (result) => Number((await result.getRows())[0]![0])),
    );
  }

  write(command: WriteCommand): Promise<WriteReport> {
    this.#pool ??= new WorkerPool(this.#parallelism);
    const job = new WriteJob(command, {
      pool: this.#pool,
      parallelism: this.#parallelism,
      tasksPerWorker: this.#settings()["ursid.tasksPerWorker"],
      database: () => this.#open(),
    });
    return this.#track(job.run(this.#stop.signal));
  }

  async close(): Promise<void> {
    this.#stop.abort(new UrsidError("SESSION_STOPPED", "The session was stopped while this was running."));
    await Promise.allSettled(this.#running);
    await this.#pool?.close();
    (await this.#database?.catch(() => undefined))?.close();
  }

  #open(): Promise<Database> {
    this.#database ??= import("../duckdb/database.js")
      .then(({ Database }) => Database.open(this.#parallelism, this.#settings))
      .catch((error) => {
        // The cause may be a setting that the user goes on to correct.
        this.#database = undefined;
        throw error;
      });
    return this.#database;
  }

  #query<T>(work: (database: Database, signal: AbortSignal) => Promise<T>): Promise<T> {
    return this.#track(this.#open().then((database) => work(database, this.#stop.signal)));
  }

  #track<T>(work: Promise<T>): Promise<T> {
    this.#running.add(work);
    return work.finally(() => this.#running.delete(work));
  }
}
