import { spawn } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";

const LOG_TAIL = 8000;
const GRACE_MS = 10_000;

// Without the last two, Azure's Java libraries ask the cloud's metadata address about the machine.
const LOCAL_ONLY = {
  TZ: "UTC",
  SPARK_LOCAL_IP: "127.0.0.1",
  COSMOS_DISABLE_IMDS_ACCESS: "true",
  "COSMOS.DISABLE_IMDS_ACCESS": "true",
};

export interface OutsideProcess {
  send(line: string): void;
  /** The next line of its output. Rejects with the end of its log if it has ended. */
  nextLine(): Promise<string>;
  stop(): Promise<void>;
}

/**
 * Starts a program in a temporary folder. The program must exit when its standard input closes, so that it cannot
 * outlive this process, however that ends.
 */
export function startOutside(command: string, args: readonly string[], env: NodeJS.ProcessEnv = {}): OutsideProcess {
  const folder = mkdtempSync(join(tmpdir(), "ursid-spark-"));
  const { SPARK_HOME: _home, SPARK_REMOTE: _remote, ...inherited } = process.env;
  const child = spawn(command, args, {
    cwd: folder,
    env: { ...inherited, ...LOCAL_ONLY, SPARK_LOCAL_DIRS: folder, ...env },
  });
  let log = "";
  const keep = (text: unknown) => {
    log = `${log}${text}`.slice(-LOG_TAIL);
  };
  child.on("error", keep);
  child.stdin.on("error", keep);
  child.stderr.on("data", keep);
  const closed = new Promise((resolve) => child.on("close", resolve));
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();

  return {
    send: (line) => void child.stdin.write(`${line}\n`),
    async nextLine() {
      const { done, value } = await lines.next();
      if (done) throw new Error(`${command} ended with code ${await closed}:\n${log}`);
      return value;
    },
    async stop() {
      child.stdin.end();
      const overdue = setTimeout(() => child.kill("SIGKILL"), GRACE_MS);
      await closed;
      clearTimeout(overdue);
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
