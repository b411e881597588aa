import type { Literal } from "../plan/expression.js";
import { quote } from "../sql/fragments.js";
import { jsonPointer } from "../sql/parse-text.js";
import { STRING } from "../types/atomic.js";
import type { FunctionDefinition, FunctionTable } from "./definition.js";

function onJson(sql: FunctionDefinition["sql"]): FunctionDefinition {
  return {
    expects: "JSON text",
    resolve: (types) => (types.every((type) => type.kind === "string") ? { type: STRING, nullable: true } : undefined),
    sql: (args, call, context) => `CAST(${sql(args, call, context)} AS VARCHAR)`,
  };
}

/** Ursid's own functions on JSON text. They leave alone the values that they do not touch. */
export const jsonTextFunctions: FunctionTable = {
  json_at: onJson(([json], call) => {
    const names = call.args.slice(1).map((arg) => String((arg as Literal).value));
    return `try(json_extract(${json}, ${quote(names.length === 0 ? "$" : jsonPointer(names))}))`;
  }),
  json_merge: onJson(([json, patch]) => `json_merge_patch(${json}, ${patch})`),
};
