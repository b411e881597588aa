import type { DataType } from "../types/data-type.js";
import { quote, reuse } from "./fragments.js";
import { instantIn, instantOf } from "./time.js";
import { type Piece, parsePattern, unsupportedIn } from "./time-pattern.js";

const MONTHS = "january february march april may june july august september october november december".split(" ");

function zonePattern(run: string): string {
  if (/^[Vz]/.test(run)) return String.raw`Z|UTC|GMT|(?:UTC|GMT)?[+-]\d\d:\d\d|[a-z]+/[\w/+-]+`;
  const digits = /^[Xx]$/.test(run)
    ? String.raw`\d\d(?:\d\d)?`
    : /^(XXX|xxx|Z{4,5})$/.test(run)
      ? String.raw`\d\d:\d\d`
      : String.raw`\d{4}`;
  if (run === "ZZZZ") return `GMT(?:[+-]${digits})?`;
  return `${/^(X+|Z{5})$/.test(run) ? "Z|" : ""}[+-]${digits}`;
}

function runPattern(letter: string, count: number): string | undefined {
  if (/[GEFQq]/.test(letter)) return undefined;
  if (/[XxZVz]/.test(letter)) return zonePattern(letter.repeat(count));
  if (letter === "a") return "am|pm";
  if (letter === "S") return `\\d{1,${count}}`;
  if (/[ML]/.test(letter) && count > 2)
    return MONTHS.map((month) => month.slice(0, count === 3 ? 3 : undefined)).join("|");
  const most = letter === "y" ? (count === 2 ? 2 : Math.max(4, count)) : letter === "D" ? 3 : 2;
  return `\\d{${count},${most}}`;
}

/** The regular expression for a pattern, and the run that each of its groups captures. */
function compile(pattern: string): { regex: string; runs: string[] } {
  const runs: string[] = [];
  const write = (piece: Piece): string => {
    if ("text" in piece) return piece.text.replace(/[!-/:-@[-`{-~]/g, "\\$&");
    if ("optional" in piece) return `(?:${piece.optional.map(write).join("")})?`;
    const [run, regex] = [piece.letter.repeat(piece.count), runPattern(piece.letter, piece.count)];
    if (!regex) throw unsupportedIn(pattern, run);
    runs.push(run);
    return `(${regex})`;
  };
  return { regex: `(?i)^(${parsePattern(pattern).map(write).join("")})$`, runs };
}

/** Text as a date or a timestamp, by one of Java's patterns; null where it does not fit. */
export function tryParseTime(text: string, type: DataType, pattern: string): string {
  const { regex, runs } = compile(pattern);
  const groups = ["whole", ...runs.map((_, index) => `g${index}`)].map(quote).join(", ");
  return reuse(`regexp_extract(${text}, ${quote(regex)}, [${groups}])`, (match) => {
    const field = (kind: RegExp) => {
      const found = runs.flatMap((run, index) => (kind.test(run) ? `nullif((${match}).g${index}, '')` : []));
      return found.length > 0 ? `coalesce(${found.join(", ")})` : undefined;
    };
    const number = (kind: RegExp, convert = (n: string) => n) =>
      field(kind) && convert(`CAST(${field(kind)} AS INTEGER)`);
    const first = (...choices: (string | undefined)[]) => `coalesce(${choices.filter(Boolean).join(", ")})`;
    // An hour outside its letter's range becomes one that no clock has.
    const within = (low: number, high: number) => (n: string) =>
      `CASE WHEN ${n} NOT BETWEEN ${low} AND ${high} THEN 99 ELSE ${n} % ${high - low + 1} END`;

    const year = first(
      number(/^yy$/, (n) => `2000 + ${n}`),
      number(/^(y|yyy+)$/),
      "1970",
    );
    const name = field(/^[ML]{3,}/);
    const months = quote(MONTHS.map((month) => `${month.slice(0, 3)} `).join(""));
    const month = first(name && `instr(${months}, lower(left(${name}, 3))) // 4 + 1`, number(/^[ML]{1,2}$/), "1");
    const ordinal = number(/D/, (n) => `make_date(${year}, 1, 1) + (${n} - 1)`);
    const day = ordinal
      ? `CASE WHEN year(${ordinal}) = ${year} THEN ${ordinal} END`
      : `make_date(${year}, ${month}, ${first(number(/d/), "1")})`;
    const afternoon = field(/a/) ? ` + CASE WHEN lower(${field(/a/)}) = 'pm' THEN 12 ELSE 0 END` : "";
    const halfDay = `${first(number(/h/, within(1, 12)), number(/K/, within(0, 11)), "0")}${afternoon}`;
    const [hour, minute, second] = [
      first(number(/H/), number(/k/, within(1, 24)), halfDay),
      first(number(/m/), "0"),
      first(number(/s/), "0"),
    ];
    const micros = first(field(/S/) && `CAST(rpad(${field(/S/)}, 6, '0') AS BIGINT)`, "0");
    const elapsed = `to_microseconds(CAST((${hour} * 60 + ${minute}) * 60 + ${second} AS BIGINT) * 1000000 + ${micros})`;
    const clock = `CASE WHEN (${match}).whole <> '' AND ${hour} < 24 AND ${minute} < 60 AND ${second} < 60
      THEN try(CAST(${day} AS TIMESTAMP) + ${elapsed}) END`;

    if (type.kind !== "timestamp") return type.kind === "date" ? `CAST(${clock} AS DATE)` : clock;
    const zone = field(/[XxZVz]/);
    return zone ? instantIn(`coalesce(${zone}, current_setting('TimeZone'))`, clock) : instantOf(clock);
  });
}
