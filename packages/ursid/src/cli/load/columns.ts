import { AnalysisError, didYouMean, listNames } from "@ursid/engine";

/** The column that a flag means: the one with this name or, failing that, the only one with it in another case. */
export function findColumn(name: string, columns: readonly string[], flag: string): string {
  if (columns.includes(name)) return name;
  const alike = columns.filter((column) => column.toLowerCase() === name.toLowerCase());
  if (alike.length === 1) return alike[0]!;
  throw new AnalysisError(
    "UNRESOLVED_COLUMN",
    `${flag} names the column "${name}", which the file does not have.${didYouMean(name, columns)} Its columns are ${listNames(columns)}.`,
  );
}

/** Splits a flag's list at its commas, unless the whole text is a column's name. */
export function splitList(text: string, columns: readonly string[]): string[] {
  return columns.includes(text) ? [text] : text.split(",").map((item) => item.trim());
}
