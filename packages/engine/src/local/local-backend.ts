import { setMaxListeners } from "node:events";
import { UrsidError } from "../common/errors.js";
import type { Backend, ReadCommand, WorkerCall, WriteCommand } from "../connector/backend.js";
import type { FileWriteCommand } from "../connector/file-write.js";
import { arrangeForWrite } from "../connector/plan-write.js";
import type { WriteReport } from "../connector/report.js";
import { compileCollect, compileCount } from "../duckdb/compile-plan.js";
import type { Database } from "../duckdb/database.js";
import { decodeValue } from "../duckdb/decode-value.js";
import type { Inspector } from "../files/file-reader.js";
import type { Settings } from "../options/settings.js";
import type { Plan } from "../plan/plan.js";
import { WorkerPool } from "../scheduler/worker-pool.js";
import { askSink, type Resources, WriteJob } from "./write-job.js";

/** Runs plans in this process: relational work in DuckDB, and writers on worker threads. Each starts on first use. */
export class LocalBackend implements Backend {
  readonly #parallelism: number;
  readonly #settings: () => Settings;
  readonly #stop = new AbortController();
  readonly #running = new Set<Promise<unknown>>();
  readonly #pool: WorkerPool;
  #database: Promise<Database> | undefined;

  constructor(parallelism: number, settings: () => Settings) {
    this.#parallelism = parallelism;
    this.#settings = settings;
    this.#pool = new WorkerPool(parallelism);
    setMaxListeners(0, this.#stop.signal);
  }

  read(command: ReadCommand): Promise<Plan> {
    // A reader that is given its schema runs no query, and so does not wait for DuckDB to load.
    const inspector: Inspector = {
      signal: this.#stop.signal,
      scratchFolder: async () => (await this.#open()).folder,
      rows: (sql) => this.#query((database, signal) => database.run({ sql }, signal, (result) => result.getRows())),
      columns: (sql) =>
        this.#query((database, signal) =>
          database.run({ sql }, signal, (result) =>
            result.columnNames().map((name, index) => ({ name, type: result.columnType(index) })),
          ),
        ),
    };
    return this.#track(import("../files/read-files.js").then(({ readFiles }) => readFiles(command, inspector)));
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
    return this.#track(new WriteJob(command, this.#resources()).run(this.#stop.signal));
  }

  writeFiles(command: FileWriteCommand): Promise<WriteReport> {
    return this.#track(
      import("./file-job.js").then(({ runFileWrite }) => runFileWrite(command, this.#resources(), this.#stop.signal)),
    );
  }

  async planWrite(command: WriteCommand): Promise<{ plan: Plan; description: string | undefined }> {
    const write = await this.#track(askSink(command, this.#pool, this.#stop.signal));
    return { plan: arrangeForWrite(command.plan, write, this.#parallelism), description: write.description };
  }

  runOnWorker(call: Omit<WorkerCall, "signal">): Promise<unknown> {
    return this.#track(this.#pool.call({ ...call, signal: this.#stop.signal }));
  }

  async close(): Promise<void> {
    this.#stop.abort(new UrsidError("SESSION_STOPPED", "The session was stopped while this was running."));
    await Promise.allSettled(this.#running);
    await Promise.all([
      this.#pool.close(),
      this.#database?.then(
        (database) => database.close(),
        () => undefined,
      ),
    ]);
  }

  #resources(): Resources {
    return {
      pool: this.#pool,
      parallelism: this.#parallelism,
      tasksPerWorker: this.#settings()["ursid.tasksPerWorker"],
      database: () => this.#open(),
    };
  }

  async #open(): Promise<Database> {
    this.#stop.signal.throwIfAborted();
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
