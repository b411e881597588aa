import { OptionMap, type SparkSession, workerRunner } from "@ursid/engine";
import type { ContainerInfo } from "./client/container-info.js";
import type { Target } from "./client/target.js";
import { parseWriteSettings, type WriteSettings } from "./options/write-settings.js";
import { WRITER_MODULE } from "./worker-entry.js";

/** The container that a write's options name, before the write. */
export class TargetContainer {
  readonly settings: WriteSettings;
  readonly #target: Target;
  readonly #runOnWorker: ReturnType<typeof workerRunner>;

  constructor(spark: SparkSession, options: OptionMap) {
    this.settings = parseWriteSettings(new OptionMap(), options);
    this.#target = this.settings.target;
    this.#runOnWorker = workerRunner(spark, WRITER_MODULE);
  }

  /** Its partition key. Rejects as the write would. */
  async keyPaths(): Promise<readonly string[]> {
    return (await this.#runOnWorker<ContainerInfo>("openContainer", this.#target)).key.paths;
  }

  /** Makes it, and its database, where they are missing. */
  create(paths: readonly string[]): Promise<void> {
    return this.#runOnWorker("createContainer", { target: this.#target, paths });
  }
}
