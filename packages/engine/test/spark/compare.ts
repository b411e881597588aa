import type { Answer, Case } from "./case-files.js";

/** An answer in the form in which two that agree are equal. */
export function comparable(answer: Answer, { ordered, approximate }: Case): Answer {
  if ("error" in answer) return { error: answer.error.split(".")[0] };
  const round = (_: string, value: unknown) =>
    approximate && typeof value === "number" ? Number(value.toPrecision(12)) : value;
  const rows = answer.rows.map((row) => JSON.stringify(row, round));
  return { ...answer, rows: (ordered ? rows : rows.sort()).map((row) => JSON.parse(row)) };
}
