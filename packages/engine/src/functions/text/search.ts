import { AnalysisError } from "../../common/errors.js";
import { joinTexts, keep, quote, raise, refuse, reuse } from "../../sql/fragments.js";
import { BOOLEAN, INT, STRING } from "../../types/atomic.js";
import { constantOf, define, type Extras, named, shared, strict, textAt, typeAt, typed } from "../define.js";
import { callOf, type FunctionTable } from "../definition.js";
import { lower } from "./letter-case.js";

function checkLike(pattern: string, mark: string): void {
  const escaped = [...pattern.matchAll(new RegExp(`\\u{${mark.codePointAt(0)?.toString(16) ?? 0}}(.?)`, "gsu"))];
  if ([...mark].length === 1 && escaped.every(([, next]) => next === "%" || next === "_" || next === mark)) return;
  const name = mark === "\\" ? "backslash" : JSON.stringify(mark);
  throw new AnalysisError(
    "INVALID_FORMAT",
    `In the pattern ${JSON.stringify(pattern)}, a ${name} may only come before %, _ or another ${name}.`,
  );
}

function like(fold: (text: string) => string, name: NonNullable<Extras["name"]>) {
  return define(
    "string string string!?",
    BOOLEAN,
    ([text, pattern], call) => {
      const [known, mark] = [constantOf(call.args[1]), textAt(call, 2)];
      // Without an ESCAPE clause DuckDB can turn the pattern into a search for a prefix or a part.
      if (typeof known === "string" && !known.includes(mark)) return `(${fold(text)} LIKE ${fold(pattern)})`;
      return `(${fold(text)} LIKE ${fold(pattern)} ESCAPE ${quote(mark)})`;
    },
    { defaults: ["\\"], name, check: ([, pattern, mark]) => checkLike(pattern, mark) },
  );
}

const locate = define(
  "string string int?",
  INT,
  typed(
    shared(([part, text, from]) => {
      const found = `nullif(instr(substring(${text}, ${from}), ${part}), 0) + ${from} - 1`;
      return `CASE WHEN ${from} IS NULL THEN 0 WHEN ${part} IS NULL OR ${text} IS NULL THEN NULL WHEN ${from} < 1 THEN 0
        WHEN ${part} = '' THEN 1 ELSE coalesce(${found}, 0) END`;
    }),
  ),
  { defaults: [1] },
);

// DuckDB counts bytes, so other characters are first replaced with ones of a single byte.
function editDistance(a: string, b: string): string {
  const bytes = quote(String.fromCharCode(...Array.from({ length: 127 }, (_, code) => code + 1)));
  const letters = joinTexts(`list_distinct(string_split(${a} || ${b}, ''))`);
  const narrowed = reuse(
    letters,
    (all) => `CASE WHEN length(${all}) > 127 THEN ${refuse("levenshtein takes at most 127 different characters.")}
      ELSE levenshtein(translate(${a}, ${all}, ${bytes}), translate(${b}, ${all}, ${bytes})) END`,
  );
  return `CASE WHEN strlen(${a} || ${b}) = length(${a} || ${b}) THEN levenshtein(${a}, ${b}) ELSE ${narrowed} END`;
}

function soundex(text: string): string {
  const letters = `regexp_replace(${text}, '[^A-Za-z]', 'A', 'g')`;
  const codes = `translate(upper(${letters}), 'ABCDEFGHIJKLMNOPQRSTUVWXYZ', '01230127022455012623017202')`;
  const digits = reuse(`string_split(regexp_replace(${codes}, '(.)7+', '\\1', 'g'), '')`, (all) =>
    joinTexts(keep(all, (code, at) => `${at} > 1 AND ${code} <> '0' AND ${code} <> ${all}[${at} - 1]`)),
  );
  return `CASE WHEN regexp_matches(${text}, '^[A-Za-z]') THEN rpad(upper(left(${text}, 1)) || ${digits}, 4, '0') ELSE ${text} END`;
}

const byteCount = (factor: number) =>
  define(
    "chars",
    INT,
    typed(([text], call) => `${typeAt(call, 0).kind === "binary" ? "octet_length" : "strlen"}(${text}) * ${factor}`),
  );

export const searchFunctions: FunctionTable = {
  contains: define("string string", BOOLEAN, callOf("contains")),
  startswith: define("string string", BOOLEAN, callOf("starts_with")),
  endswith: define("string string", BOOLEAN, callOf("ends_with")),
  like: like(
    (text) => text,
    ([text, pattern, mark]) => `${text} LIKE ${pattern}${mark === "\\" ? "" : ` ESCAPE '${mark}'`}`,
  ),
  ilike: like(lower, ([text, pattern]) => `ilike(${text}, ${pattern})`),
  instr: define("string string", INT, typed(callOf("instr"))),
  ...named("locate position", locate),
  find_in_set: define(
    "string string",
    INT,
    strict(([item, list]) => `coalesce(list_position(string_split(${list}, ','), ${item}), 0)`),
  ),
  ...named(
    "length len char_length character_length",
    define(
      "chars",
      INT,
      typed(([text], call) => `${typeAt(call, 0).kind === "binary" ? "octet_" : ""}length(${text})`),
    ),
  ),
  octet_length: byteCount(1),
  bit_length: byteCount(8),
  ascii: define("string", INT, callOf("ascii")),
  levenshtein: define(
    "string string int?",
    INT,
    typed(
      strict(([a, b, limit]) =>
        limit
          ? reuse(editDistance(a, b), (n) => `CASE WHEN ${n} > ${limit} THEN -1 ELSE ${n} END`)
          : editDistance(a, b),
      ),
    ),
  ),
  soundex: define(
    "string",
    STRING,
    shared(([text]) => soundex(text)),
  ),
  split_part: define(
    "string string int",
    STRING,
    strict(
      ([
        text,
        separator,
        n,
      ]) => `CASE WHEN ${n} = 0 THEN ${raise("INVALID_INDEX_OF_ZERO", "'Parts count from 1, or from -1.'")}
        WHEN ${separator} <> '' THEN split_part(${text}, ${separator}, ${n}) WHEN abs(${n}) = 1 THEN ${text} ELSE '' END`,
    ),
  ),
  substring_index: define(
    "string string int",
    STRING,
    strict(([text, separator, n]) => {
      const parts = `string_split(${text}, ${separator})`;
      const wanted = `CASE WHEN ${n} > 0 THEN ${parts}[1:${n}] ELSE ${parts}[${n}:] END`;
      // Spark counts occurrences that overlap, which only a longer separator can have.
      const starts = keep(
        `range(1, length(${text}) + 1)`,
        (at) => `substring(${text}, ${at}, length(${separator})) = ${separator}`,
      );
      const cut = reuse(
        `${starts}[${n}]`,
        (at) =>
          `CASE WHEN ${n} > 0 THEN left(${text}, ${at} - 1) ELSE substring(${text}, ${at} + length(${separator})) END`,
      );
      return `CASE WHEN ${n} = 0 OR ${separator} = '' THEN '' WHEN length(${separator}) = 1 THEN ${joinTexts(wanted, separator)}
        ELSE coalesce(${cut}, ${text}) END`;
    }),
  ),
};
