import { MessageChannel, type MessagePort, receiveMessageOnPort } from "node:worker_threads";
import { SPOOL_MODULE } from "../task-entries.js";
import type { Reading, SpoolFile, SpoolInput, SpoolOutput, SpoolRequest } from "./spool-protocol.js";
import type { WorkerPool } from "./worker-pool.js";

/** How long a cancelled reader may take to wind down before the action ends without it. */
const CANCEL_GRACE_MS = 2000;

export interface SpoolListener {
  /** There is a new file, or the task has ended. */
  changed(): void;
  failed(error: unknown): void;
  message(message: unknown, partitionId: number): void;
}

/** The driver's end of one task that produces rows. */
export class SpoolTask {
  /** Never rejects. */
  readonly ended: Promise<void>;
  done = false;
  readonly #port: MessagePort;
  readonly #abandon = new AbortController();
  #files: SpoolFile[] = [];

  constructor(pool: WorkerPool, reading: Reading, prefix: string, listener: SpoolListener) {
    const { port1, port2: port } = new MessageChannel();
    this.#port = port1;
    const hear = (output: SpoolOutput) => {
      try {
        if (output.kind === "file") this.#files.push(output.file);
        else listener.message(output.message, reading.partitionId);
      } catch (error) {
        listener.failed(error);
      }
      listener.changed();
    };
    // The running task keeps the process alive, so the port need not.
    port1.on("message", hear).unref();
    const argument: SpoolRequest = { reading, prefix, port };
    this.ended = pool
      .callAsTask({ module: SPOOL_MODULE, name: "spool", argument, signal: this.#abandon.signal }, port)
      .catch(listener.failed)
      .then(() => {
        // The result came by another port, and may have overtaken the last files.
        for (let late = receiveMessageOnPort(port1); late; late = receiveMessageOnPort(port1)) hear(late.message);
        port1.close();
        this.done = true;
        listener.changed();
      });
  }

  /** The files that have come since the last call. That makes room for more. */
  take(): SpoolFile[] {
    const files = this.#files;
    this.#files = [];
    if (files.length > 0) this.#send({ kind: "taken", count: files.length });
    return files;
  }

  /** Asks the task to stop, and waits for that. Ending its thread would take the other tasks there with it. */
  async cancel(): Promise<void> {
    this.#send({ kind: "cancel" });
    const timer = setTimeout(() => this.#abandon.abort(), CANCEL_GRACE_MS);
    await this.ended;
    clearTimeout(timer);
  }

  #send(input: SpoolInput): void {
    if (!this.done) this.#port.postMessage(input);
  }
}
