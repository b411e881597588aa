import { csvTable } from "../duckdb/file-tables.js";
import type { CsvSource } from "../plan/file-source.js";
import { BIGINT, BOOLEAN, DOUBLE, INT, STRING } from "../types/atomic.js";
import type { DataType } from "../types/data-type.js";
import type { Inspector } from "./file-reader.js";

const SEEN = { int: 1, long: 2, wideLong: 4, double: 8, boolean: 16, text: 32 };
const SAMPLE_ROWS = 2048;

// Planning takes some milliseconds for each column, so more columns than this are stacked into one.
const MAX_SIDE_BY_SIDE = 64;

const digitsOf = (text: string) => `trim(replace(regexp_extract(${text}, '[0-9.]+'), '.', ''), '0')`;

/**
 * A cell is a number only if that loses nothing: leading zeros, a plus sign and more digits than the type holds
 * all make it text, and so does a code such as 12E3. Dates stay text, since writing one back would change how it is spelled.
 */
function classify(cell: string): string {
  const mantissa = digitsOf(cell);
  const number = `TRY_CAST(${cell} AS DOUBLE)`;
  // Up to 15 digits survive any double. More do only if they are how a program would have printed it.
  const printed = (text: string) => `${mantissa} = ${digitsOf(text)}`;
  const exact = `CASE WHEN length(${mantissa}) <= 15 THEN true
    ELSE ${printed(`CAST(${number} AS VARCHAR)`)} OR ${printed(`printf('%.16e', ${number})`)} OR ${printed(`printf('%.15e', ${number})`)} END`;
  return `CASE WHEN ${cell} IS NULL OR ${cell} = '' THEN 0
    WHEN regexp_full_match(${cell}, '0|-?[1-9][0-9]{0,8}') THEN ${SEEN.int}
    WHEN regexp_full_match(${cell}, '-?((0|[1-9][0-9]{0,8})\\.[0-9]{1,6}|(0|[1-9][0-9]{0,2})\\.[0-9]{1,12})') THEN ${SEEN.double}
    WHEN lower(${cell}) IN ('true', 'false') THEN ${SEEN.boolean}
    WHEN regexp_full_match(${cell}, '-?[1-9][0-9]*') THEN CASE
      WHEN TRY_CAST(${cell} AS INTEGER) IS NOT NULL THEN ${SEEN.int}
      WHEN abs(${number}) < 9007199254740992 THEN ${SEEN.long}
      WHEN TRY_CAST(${cell} AS BIGINT) IS NOT NULL THEN ${SEEN.wideLong} ELSE ${SEEN.text} END
    WHEN regexp_full_match(${cell}, '[0-9]+[eE][0-9]+') THEN ${SEEN.text}
    WHEN regexp_full_match(${cell}, '-?((0|[1-9][0-9]*)(\\.[0-9]+)?|\\.[0-9]+)([eE][+-]?[0-9]+)?')
      AND ${exact} AND isfinite(${number}) AND (${number} <> 0 OR ${mantissa} = '') THEN ${SEEN.double}
    ELSE ${SEEN.text} END`;
}

/** `classify`, but quick for a cell that is like those already seen in its column. */
function reclassify(cell: string, seen: number): string {
  const short = `strlen(${cell}) <= 15 AND regexp_full_match(${cell}, '-?(?:0|[1-9][0-9]*)(?:\\.[0-9]+)?')`;
  const alike = seen === SEEN.boolean ? `${cell} = 'true' OR ${cell} = 'false'` : seen & SEEN.double ? short : "false";
  return `CASE WHEN ${alike} THEN 0 ELSE ${classify(cell)} END`;
}

function typeFor(seen: number): DataType {
  if (seen === SEEN.boolean) return BOOLEAN;
  if (seen === 0 || seen >= SEEN.boolean) return STRING;
  if (seen & SEEN.double) return seen & SEEN.wideLong ? STRING : DOUBLE;
  return seen === SEEN.int ? INT : BIGINT;
}

/** The number of rows, then what was seen in each of these columns. */
async function survey(
  columns: readonly number[],
  seen: readonly number[],
  table: string,
  inspector: Inspector,
): Promise<unknown[]> {
  if (columns.length <= MAX_SIDE_BY_SIDE) {
    const aggregates = columns.map((index) => `, bit_or(${reclassify(`t${index}`, seen[index]!)})`).join("");
    return (await inspector.rows(`SELECT count(*)${aggregates} FROM ${table}`))[0]!;
  }
  const cells = `SELECT unnest([${columns}]) AS place, unnest([${columns.map((index) => `t${index}`)}]) AS cell FROM ${table}`;
  const groups = await inspector.rows(
    `SELECT count(*), bit_or(${classify("cell")}) FROM (${cells}) GROUP BY place ORDER BY place`,
  );
  return [groups[0]?.[0] ?? 0, ...groups.map(([, found]) => found)];
}

/** Types that are right for every row. A sample first rules out the text columns, which need no second look. */
export async function inferCsvTypes(
  source: CsvSource,
  width: number,
  inspector: Inspector,
): Promise<{ types: DataType[]; rowCount: number }> {
  const seen = new Array<number>(width).fill(0);
  const scan = async (table: string) => {
    const open = [...seen.keys()].filter((index) => !(seen[index]! & SEEN.text));
    const [count, ...found] = await survey(open, seen, table, inspector);
    for (const [position, index] of open.entries()) seen[index]! |= Number(found[position] ?? 0);
    return Number(count);
  };
  const table = csvTable(source, width);
  const sampled = await scan(`(FROM ${table} LIMIT ${SAMPLE_ROWS})`);
  const rowCount = sampled < SAMPLE_ROWS ? sampled : await scan(table);
  return { types: seen.map(typeFor), rowCount };
}
