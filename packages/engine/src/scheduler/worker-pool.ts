import { Piscina } from "piscina";
import type { TaskResult, WorkerRequest, WriteTask } from "./protocol.js";

/** A session's worker threads. They start as tasks need them, and keep no process alive while idle. */
export class WorkerPool {
  readonly #piscina: Piscina<WorkerRequest, TaskResult>;

  constructor(size: number) {
    this.#piscina = new Piscina({
      filename: new URL("./worker.js", import.meta.url).href,
      minThreads: 1,
      maxThreads: size,
      // Each job limits its own tasks. A shared limit would let two jobs hold half each and wait for the rest forever.
      concurrentTasksPerWorker: Number.MAX_SAFE_INTEGER,
      // Otherwise a worker between tasks blocks its event loop, and with it its timers and sockets.
      atomics: "disabled",
      idleTimeout: Number.POSITIVE_INFINITY,
      recordTiming: false,
      loadBalancer(_task, workers) {
        const [leastBusy] = workers.toSorted((a, b) => a.currentUsage - b.currentUsage);
        // No candidate makes piscina start another thread.
        return leastBusy && (leastBusy.currentUsage === 0 || workers.length >= size) ? leastBusy : null;
      },
    });
    // A worker that dies between tasks is replaced, and no task is there to blame.
    this.#piscina.on("error", () => undefined);
  }

  /** Has `count` workers import a writer module. If that fails, the task that needs it will say so. */
  async preload(writerModule: string, count: number): Promise<void> {
    await Promise.allSettled(Array.from({ length: count }, () => this.#piscina.run({ writerModule })));
  }

  run(writerModule: string, task: WriteTask): Promise<TaskResult> {
    // piscina's types for the list lag behind Node's.
    return this.#piscina.run({ writerModule, task }, { transferList: [task.port] as never });
  }

  close(): Promise<void> {
    return this.#piscina.destroy();
  }
}
