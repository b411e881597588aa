import { AnalysisError, UrsidError } from "../common/errors.js";
import { didYouMean, listNames } from "../common/text.js";
import type { Backend } from "../connector/backend.js";
import type { DataSource } from "../connector/data-source.js";
import { OptionMap, type OptionValue } from "../options/option-map.js";
import { parseSettings, type Settings } from "../options/settings.js";

const builtInSources: DataSource[] = [];

/** Makes a format known to every session. */
export function registerBuiltInSource(source: DataSource): void {
  builtInSources.push(source);
}

/** The state of a session, which its frames, readers and writers share. */
export class SessionContext {
  readonly parallelism: number;
  readonly #sources: DataSource[] = [];
  #conf = new OptionMap();
  #settings = parseSettings(this.#conf);
  #backend: Promise<Backend> | undefined;
  #stopping: Promise<void> | undefined;

  constructor(parallelism: number) {
    this.parallelism = parallelism;
  }

  get conf(): OptionMap {
    return this.#conf;
  }

  get settings(): Settings {
    return this.#settings;
  }

  get stopped(): boolean {
    return this.#stopping !== undefined;
  }

  configure(entries: Iterable<readonly [string, OptionValue]>): void {
    const conf = this.#conf.with(entries);
    this.#settings = parseSettings(conf);
    this.#conf = conf;
  }

  register(source: DataSource): void {
    if (typeof source?.name !== "string") throw new AnalysisError("INVALID_DATA_SOURCE", "A data source needs a name.");
    this.#sources.unshift(source);
  }

  findSource(format: string): DataSource | undefined {
    return [...this.#sources, ...builtInSources].find((source) => source.name.toLowerCase() === format.toLowerCase());
  }

  unknownFormat(format: string): AnalysisError {
    const names = [...this.#sources, ...builtInSources].filter((source) => source.sink).map((source) => source.name);
    const known = `The formats that can be written are ${listNames(names) || "none"}.`;
    return new AnalysisError(
      "UNKNOWN_FORMAT",
      `There is no format "${format}" to write.${didYouMean(format, names)} ${known}`,
    );
  }

  async backend(): Promise<Backend> {
    if (this.stopped)
      throw new UrsidError("SESSION_STOPPED", "The session is stopped. Make a new one with SparkSession.builder().");
    this.#backend ??= import("../local/local-backend.js").then(
      ({ LocalBackend }) => new LocalBackend(this.parallelism, () => this.#settings),
    );
    const backend = await this.#backend;
    // The session may have stopped while the back end was loading.
    return this.stopped ? this.backend() : backend;
  }

  stop(): Promise<void> {
    this.#stopping ??= (async () => (await this.#backend)?.close())();
    return this.#stopping;
  }
}
