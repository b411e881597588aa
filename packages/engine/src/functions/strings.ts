import { AnalysisError } from "../common/errors.js";
import { reuseAll } from "../sql/fragments.js";
import { BOOLEAN, INT, isNested, isNumeric, STRING } from "../types/atomic.js";
import type { DataType } from "../types/data-type.js";
import { allAs, callOf, type FunctionDefinition, type FunctionTable, infix } from "./definition.js";

const readsAsText = (type: DataType) => !isNested(type) && type.kind !== "binary";

function onStrings(result: DataType, sql: FunctionDefinition["sql"]): FunctionDefinition {
  return {
    expects: "strings, or values that can be cast to one",
    resolve: (types) => (types.length > 0 && types.every(readsAsText) ? allAs(types, STRING, result) : undefined),
    sql,
  };
}

function pattern(operator: string): FunctionDefinition {
  const definition = onStrings(BOOLEAN, ([text, like]) => `(${text} ${operator} ${like} ESCAPE '\\')`);
  return {
    ...definition,
    resolve(types, args) {
      const like = args[1]!.value;
      if (
        like.kind !== "literal" ||
        !String(like.value)
          .replace(/\\[\\%_]/g, "")
          .includes("\\")
      )
        return definition.resolve(types, args);
      throw new AnalysisError(
        "INVALID_FORMAT",
        `In the pattern ${JSON.stringify(like.value)}, a backslash may only come before %, _ or another backslash.`,
      );
    },
  };
}

export const stringFunctions: FunctionTable = {
  contains: onStrings(BOOLEAN, callOf("contains")),
  startswith: onStrings(BOOLEAN, callOf("starts_with")),
  endswith: onStrings(BOOLEAN, callOf("ends_with")),
  like: { ...pattern("LIKE"), describe: (args) => args.join(" LIKE ") },
  ilike: pattern("ILIKE"),
  rlike: { ...onStrings(BOOLEAN, callOf("regexp_matches")), describe: callOf("RLIKE") },
  length: onStrings(INT, ([text]) => `CAST(length(${text}) AS INTEGER)`),
  trim: onStrings(STRING, ([text]) => `trim(${text}, ' ')`),
  replace: onStrings(STRING, callOf("replace")),
  concat: onStrings(STRING, infix("||")),
  concat_ws: {
    ...onStrings(STRING, (args) => (args.length === 1 ? "''" : callOf("concat_ws")(args))),
    resolve: (types) => (types.every(readsAsText) ? { ...allAs(types, STRING), nullable: false } : undefined),
  },
  substr: {
    expects: "a string, a position and a length",
    resolve: ([text, ...numbers]) =>
      readsAsText(text!) && numbers.every(isNumeric) ? { inputs: [STRING, INT, INT], type: STRING } : undefined,
    // Spark counts position 0 as 1 and gives nothing for a negative length; DuckDB does neither.
    sql: (args) =>
      reuseAll(args, (text, position, length) => {
        const first = `CASE WHEN ${position} > 0 THEN CAST(${position} AS BIGINT) WHEN ${position} = 0 THEN 1 ELSE length(${text}) + ${position} + 1 END`;
        const count = `${first} + ${length} - greatest(${first}, 1)`;
        return `substring(${text}, greatest(${first}, 1), CASE WHEN ${count} < 0 THEN 0 ELSE ${count} END)`;
      }),
  },
};
