// Some of DuckDB's JSON functions recurse, and end the process when a record is thousands of levels deep.
import { UrsidError } from "../../common/errors.js";
import { quote, raise } from "../../sql/fragments.js";
import { MAX_NESTING } from "../../types/atomic.js";

const SAFE_BRACKETS = 1000;

export const TOO_DEEP = `is nested deeper than the limit of ${MAX_NESTING} levels.`;

const lengthWithout = (char: string) => `strlen(replace(record, '${char}', ''))`;
const MANY_BRACKETS = `strlen(record) > ${2 * SAFE_BRACKETS} AND 2 * strlen(record) - ${lengthWithout("[")} - ${lengthWithout("{")} > ${SAFE_BRACKETS}`;

/** Each round takes away the innermost pairs of brackets, so any that are left lay too deep. */
function isTooDeep(): string {
  const brackets = `translate(regexp_replace(record, ${quote(String.raw`"(?:[^"\\]|\\.)*"|[^"\[\]{}]+`)}, '', 'g'), '{}', '[]')`;
  const rounds = MAX_NESTING + 1;
  return `${"replace(".repeat(rounds)}${brackets}${", '[]', '')".repeat(rounds)} <> ''`;
}

/** Looks at a table's well-formed records. Their depth is measured only once one of them has many brackets. */
export function withSafeRecords<T>(table: string, look: (records: string) => Promise<T>): Promise<T> {
  const unless = (action: string) =>
    look(
      `(SELECT CASE WHEN ${MANY_BRACKETS} THEN ${action} ELSE record END AS record FROM ${table} WHERE problem IS NULL)`,
    );
  return unless(raise("MANY_BRACKETS", "''")).catch((error) => {
    if (!(error instanceof UrsidError && error.code === "MANY_BRACKETS")) throw error;
    return unless(
      `CASE WHEN ${isTooDeep()} THEN ${raise("MALFORMED_RECORD", "file", quote(` ${TOO_DEEP}`))} ELSE record END`,
    );
  });
}
