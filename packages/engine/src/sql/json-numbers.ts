// DuckDB's JSON functions read a number as a double and write it anew, which rounds a long one and turns 1.10 into
// 1.1. Where that matters, numbers go through them disguised as strings.
import { quote } from "./fragments.js";

const MARK = `number-${Math.random().toString(36).slice(2)}:`;
const STRING = String.raw`"(?:[^"\\]|\\.)*"`;
const STRING_OR_NUMBER = quote(String.raw`(${STRING})|(-?\d[\d.eE+-]*)`);

/** Whether the JSON may hold a number with more digits than a double is sure to keep. */
export const mayHaveLongNumber = (json: string): string => `regexp_matches(${json}, '[0-9.]{16}')`;

/** The JSON with each number as a marked string. Strings are matched only to skip them, and their marks removed. */
export function hideNumbers(json: string): string {
  return `replace(regexp_replace(${json}, ${STRING_OR_NUMBER}, '\\1"${MARK}\\2"', 'g'), '"${MARK}"', '')`;
}

export function restoreNumbers(json: string): string {
  return `regexp_replace(${json}, '"${MARK}([^"]*)"', '\\1', 'g')`;
}

/** The same JSON object with its long numbers in quotes, since parsing it would round them to doubles. */
export function quoteLongNumbers(json: string): string {
  // Each match runs up to a number outside any string, or to the last brace, which is then put back unquoted.
  const pattern = String.raw`((?:${STRING}|[^"])*?)(-?\d[\d.]{15,}(?:[eE][+-]?\d+)?|\}$)`;
  return `(regexp_replace(${json}, ${quote(pattern)}, '\\1"\\2"', 'g')[:-4] || '}')`;
}
