import {
  type ClusterFormat,
  type ClusterSession,
  type ClusterWrite,
  type OptionMap,
  type ReadCommand,
  UnsupportedError,
} from "@ursid/engine";
import type { Secrets } from "../client/secrets.js";
import { needsJavaScript } from "../sql/expression.js";
import { isFileFormat, nativeOptions } from "./files.js";

/** By the format's name. */
export type ClusterFormats = Readonly<Record<string, ClusterFormat>>;

export type Read = ReturnType<ClusterFormat["read"]> & {
  /** The format takes a schema, so it need not infer one again for each action. */
  readonly takesSchema: boolean;
};

/** Restates reads and writes for the cluster. A format that we do not know is left to it. */
export class Formats {
  readonly #known: ReadonlyMap<string, ClusterFormat>;
  readonly #session: ClusterSession;
  readonly #secrets: Secrets;

  constructor(known: ClusterFormats, session: ClusterSession, secrets: Secrets) {
    this.#known = new Map(Object.entries(known).map(([name, format]) => [name.toLowerCase(), format]));
    this.#session = session;
    this.#secrets = secrets;
  }

  read({ format, paths, options }: ReadCommand, streaming: boolean): Read {
    const known = this.#find(format);
    if (known) {
      const given = options.with(paths.map((path) => ["path", path]));
      return this.#learn({ ...known.read(given, this.#session.conf(), streaming), takesSchema: true });
    }
    const description = this.#describe(paths.length > 0 ? paths : [options.get("path") ?? ""]);
    const sent = nativeOptions(format, "read", options, !streaming);
    return this.#learn({ format, options: sent, description, takesSchema: isFileFormat(format) });
  }

  write(
    { format, mode, options, partitionBy }: Pick<ClusterWrite, "format" | "mode" | "options" | "partitionBy">,
    streaming: boolean,
  ): ReturnType<ClusterFormat["write"]> {
    const known = this.#find(format);
    if (known && partitionBy.length > 0) throw new UnsupportedError(`partitionBy is for files, not for "${format}".`);
    if (known) return this.#learn(known.write(options, this.#session.conf(), mode));
    return this.#learn({
      format,
      options: nativeOptions(format, "write", options, !streaming),
      description: this.#describe([options.get("path") ?? ""]),
      mode: mode ?? "errorifexists",
      storesEveryRow: isFileFormat(format),
    });
  }

  #find(format: string): ClusterFormat | undefined {
    if (this.#session.hasOwnFormat(format)) throw needsJavaScript(`The format "${format}"`);
    return this.#known.get(format.toLowerCase());
  }

  /** A path may be a signed URL. */
  #describe(paths: readonly string[]): string {
    const signed = paths.filter((path) => /:\/\/[^/]*:[^/]*@|\?.*sig(nature)?=/i.test(path));
    this.#secrets.learn(signed.map((path) => ["secret", path]));
    return this.#secrets.hide(paths.join(", "));
  }

  #learn<Table extends { readonly options: OptionMap }>(table: Table): Table {
    this.#secrets.learn([...table.options].filter(([key]) => key.toLowerCase() !== "path"));
    return table;
  }
}
