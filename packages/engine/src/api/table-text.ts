const ESCAPES: Readonly<Record<string, string>> = {
  "\n": "\\n",
  "\r": "\\r",
  "\t": "\\t",
  "\f": "\\f",
  "\b": "\\b",
  "\v": "\\v",
  "\x07": "\\a",
};

const FULL_WIDTH =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe10-\ufe19\ufe30-\ufe6f\uff00-\uff60\uffe0-\uffe6]/g;

const widthOf = (text: string) => text.length + (text.match(FULL_WIDTH)?.length ?? 0);

type Cells = readonly (readonly (string | null)[])[];

function cellsOf(rows: Cells, truncate: number): string[][] {
  const cut = (text: string) => {
    if (truncate === 0 || text.length <= truncate) return text;
    return truncate < 4 ? text.slice(0, truncate) : `${text.slice(0, truncate - 3)}...`;
  };
  return rows.map((row) => row.map((cell) => cut(printable(cell ?? "NULL"))));
}

/** Rows in the layout of Spark's vertical `show`: a line for each value. */
export function recordsText(names: readonly string[], rows: Cells, truncate: number): string {
  if (rows.length === 0) return "(0 rows)";
  const [labels, records] = [names.map(printable), cellsOf(rows, truncate)];
  const widest = (texts: readonly string[]) => texts.reduce((width, text) => Math.max(width, widthOf(text)), 3);
  const [labelWidth, valueWidth] = [widest(labels), widest(records.flat())];
  const pad = (text: string, width: number) => text + " ".repeat(width - widthOf(text));
  const lines = records.flatMap((record, number) => [
    `-RECORD ${number}`.padEnd(labelWidth + valueWidth + 5, "-"),
    ...record.map((cell, column) => ` ${pad(labels[column]!, labelWidth)} | ${pad(cell, valueWidth)} `),
  ]);
  return lines.join("\n");
}

/** Rows in the layout of Spark's `show`. A `truncate` of 0 cuts nothing, and aligns left. */
export function tableText(names: readonly string[], rows: Cells, truncate: number): string {
  const table = [names.map(printable), ...cellsOf(rows, truncate)];
  const widths = names.map((_, column) => table.reduce((widest, row) => Math.max(widest, widthOf(row[column]!)), 3));
  const pad = (cell: string, column: number) => {
    const padding = " ".repeat(widths[column]! - widthOf(cell));
    return truncate === 0 ? cell + padding : padding + cell;
  };
  const rule = `+${widths.map((width) => "-".repeat(width)).join("+")}+`;
  const [header, ...body] = table.map((row) => `|${row.map(pad).join("|")}|`);
  return [rule, header, rule, ...body, rule].join("\n");
}

// Control characters in data would break the table, or drive the terminal.
function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, (char) => ESCAPES[char] ?? `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
