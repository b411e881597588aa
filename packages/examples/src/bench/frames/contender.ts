import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import type { QueryName, Run } from "./serve.js";

const SPARK_ENVIRONMENT = { SPARK_LOCAL_IP: "127.0.0.1", "COSMOS.DISABLE_IMDS_ACCESS": "true" };

interface Running {
  readonly child: ChildProcessWithoutNullStreams;
  readonly closed: Promise<unknown>;
  /** The next line that is part of the protocol, or nothing once the process has ended. */
  reply(): Promise<string | undefined>;
}

/** A process that answers queries. One that cannot cut a query off in time is ended, and started again for the next query. */
export class Contender {
  readonly #command: readonly [string, ...string[]];
  readonly #folder: string;
  #running: Running | undefined;
  #errors = "";

  constructor(command: readonly [string, ...string[]], folder: string) {
    this.#command = command;
    this.#folder = folder;
  }

  /** The run, or nothing if it took longer than the limit. Starting up and loading are not counted. */
  async run(query: QueryName, limitSeconds: number): Promise<Run | undefined> {
    this.#running ??= await this.#start();
    const { child, reply } = this.#running;
    const timer = setTimeout(() => child.kill("SIGKILL"), 2 * limitSeconds * 1000);
    child.stdin.write(`${query} ${limitSeconds}\n`);
    const line = await reply();
    clearTimeout(timer);
    if (child.killed) await this.stop();
    else if (!line) throw this.#failure();
    const run: Run | null = JSON.parse(line ?? "null");
    return run && run.seconds <= limitSeconds ? run : undefined;
  }

  async stop(): Promise<void> {
    this.#running?.child.stdin.end();
    await this.#running?.closed;
    this.#running = undefined;
  }

  async #start(): Promise<Running> {
    const [program, ...args] = this.#command;
    const child = spawn(program, args, { cwd: this.#folder, env: { ...process.env, ...SPARK_ENVIRONMENT } });
    child.stdin.on("error", () => undefined);
    child.stderr.on("data", (text) => {
      this.#errors = (this.#errors + text).slice(-4000);
    });
    const closed = once(child, "close");
    const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
    const reply = async (): Promise<string | undefined> => {
      const { value, done } = await lines.next();
      return done || /^(ready$|null$|\{)/.test(value) ? value : reply();
    };
    if (await reply()) return { child, closed, reply };
    throw this.#failure();
  }

  #failure(): Error {
    return new Error(`${this.#command.join(" ")} ended early:\n${this.#errors}`);
  }
}
