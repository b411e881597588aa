import { parse } from "csv-parse/sync";
import { DataError } from "../common/errors.js";
import { type CsvSource, MAX_RECORD_BYTES } from "../plan/file-source.js";
import { readHead } from "./text-head.js";

export type Dialect = Pick<CsvSource, "sep" | "quote" | "escape">;

interface FirstRow {
  readonly fields: string[];
  /** The row's text outside its quotes. */
  readonly unquoted: string;
  readonly lineEnd: string;
  /** A line near the start of the file ends inside quotes. */
  readonly multiLine: boolean;
}

/** A file's first row; undefined for a file with no row. */
export async function readFirstRow(path: string, dialect: Dialect): Promise<FirstRow | undefined> {
  for (const bytes of [undefined, MAX_RECORD_BYTES]) {
    const { text, whole } = await readHead(path, bytes);
    if (whole && text.trim() === "") return undefined;
    if (/^[\r\n]/.test(text)) throw new DataError("MALFORMED_RECORD", `${path}, line 1: the line is blank. Remove it.`);
    const first = firstRecord(text, dialect);
    if (!first || (!whole && first.raw.length + 1 >= text.length)) continue;
    const lineEnd = /^(\r\n?|\n)/.exec(text.slice(first.raw.replace(/[\r\n]+$/, "").length))?.[0];
    const unquoted = first.raw
      .split(dialect.quote)
      .filter((_, index) => index % 2 === 0)
      .join("");
    const multiLine = text
      .split("\n")
      .slice(0, -1)
      .some((line) => line.split(dialect.quote).length % 2 === 0);
    return { multiLine, fields: first.record, unquoted, lineEnd: lineEnd ?? "\n" };
  }
  throw new DataError("MALFORMED_RECORD", `${path}, line 1: the row never ends. Look for a quote that is not closed.`);
}

function firstRecord(text: string, dialect: Dialect): { record: string[]; raw: string } | undefined {
  try {
    const records: unknown[] = parse(text, {
      delimiter: dialect.sep,
      quote: dialect.quote,
      escape: dialect.escape,
      to: 1,
      raw: true,
      relax_quotes: true,
    });
    return records[0] as { record: string[]; raw: string } | undefined;
  } catch {
    return undefined;
  }
}

/** A comma-separated file does not have one column whose first row is full of another separator. */
export function checkSeparator(path: string, { fields, unquoted }: FirstRow): void {
  const hinted = /^sep=(.?)$/.exec(fields[0]!);
  if (hinted) {
    throw new DataError(
      "MALFORMED_RECORD",
      `${path}, line 1: remove the "sep=" line, and give the separator as the option sep.`,
    );
  }
  for (const [separator, name] of [
    [";", ";"],
    ["\t", "\\t"],
    ["|", "|"],
  ] as const) {
    if (unquoted.split(separator).length <= fields.length) continue;
    throw new DataError(
      "MALFORMED_RECORD",
      `${path} seems to be separated by "${name}". Set the option sep to "${name}" or, if it is not, to ",".`,
    );
  }
}

/**
 * Whether DuckDB may miss the end of this row, and then skip every row as header. It takes the first line break for
 * the file's kind even if it is quoted, and does not see a quote that follows a byte-order mark.
 */
export function confusesDuckDb({ fields }: FirstRow, { sep }: Dialect): boolean {
  return fields[0]!.includes(sep) || fields.some((field) => /[\r\n]/.test(field));
}

/** Names as Spark makes them: an empty one is `_c` and its position, and a repeated one gets its position. */
export function columnNames(header: readonly string[]): string[] {
  const counts = new Map<string, number>();
  for (const name of header) counts.set(name, (counts.get(name) ?? 0) + 1);
  return header.map((name, index) => (name === "" ? `_c${index}` : counts.get(name)! > 1 ? `${name}${index}` : name));
}
