import { readdir } from "node:fs/promises";
import { RAW_BODY } from "@ursid/cosmos-connector";
import { type DataFrame, type DataFrameReader, OptionError, type SparkSession } from "@ursid/engine";
import type { Format } from "./flags.js";

const EXTENSIONS = new Map<string, Format>([
  ["csv", "csv"],
  ["tsv", "csv"],
  ["json", "json"],
  ["jsonl", "json"],
  ["ndjson", "json"],
  ["parquet", "parquet"],
]);

/** The files of a load, and how to read them so that values stay as the files have them. */
export class Input {
  readonly format: Format;
  readonly #files: readonly string[];
  readonly #reader: () => DataFrameReader;

  /** Checks the paths and the options before inference. Gzip files and multi-line CSV are read through even so. */
  static async open(
    spark: SparkSession,
    files: readonly string[],
    given: Format | undefined,
    options: Record<string, string>,
  ): Promise<Input> {
    const extensions = [...new Set((await Promise.all(files.map(extensionsAt))).flat())];
    const formats = given ? [given] : [...new Set(extensions.map((extension) => EXTENSIONS.get(extension)))];
    if (formats.length > 1) {
      throw new OptionError(
        "UNKNOWN_FORMAT",
        `The files are of several kinds (${extensions.join(", ")}). Load one kind at a time, as in "folder/*.${extensions[0]}".`,
      );
    }
    const [format = "csv"] = formats;
    const tabs = extensions.join() === "tsv" && !Object.keys(options).some((key) => /^delimiter$/i.test(key));
    const defaults: Record<Format, Record<string, string | boolean>> = {
      csv: { header: true, inferSchema: true, ...(tabs && { sep: "\t" }) },
      json: { "ursid.read.rawColumn": RAW_BODY },
      parquet: {},
    };
    const input = new Input(format, files, () => spark.read.format(format).options(defaults[format]).options(options));
    // This comes first since a missing file or a workbook has a more useful error than the one below.
    await input.#reader().schema("unread string").load(files);
    if (formats[0]) return input;
    throw new OptionError("UNKNOWN_FORMAT", `The name ${files[0]} does not tell its format. Give --format.`);
  }

  private constructor(format: Format, files: readonly string[], reader: () => DataFrameReader) {
    this.format = format;
    this.#files = files;
    this.#reader = reader;
  }

  read(schema?: DataFrame["schema"]): Promise<DataFrame> {
    return (schema ? this.#reader().schema(schema) : this.#reader()).load(this.#files);
  }
}

async function extensionsAt(path: string): Promise<string[]> {
  const entries = await readdir(path, { recursive: true, withFileTypes: true }).catch(() => undefined);
  const names = entries?.filter((entry) => !entry.isDirectory() && !/^[._]/.test(entry.name)).map(({ name }) => name);
  return (names ?? [path]).map((name) => /\.(\w+?)(\.gz)?$/.exec(name.toLowerCase())?.[1] ?? "none");
}
