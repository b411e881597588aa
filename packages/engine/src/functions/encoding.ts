import type { Literal } from "../plan/expression.js";
import { type DateEncoding, formatJson, formatJsonObject } from "../sql/format-json.js";
import { formatText } from "../sql/format-text.js";
import { STRING } from "../types/atomic.js";
import { checkNamesAreUnique } from "../types/unique-names.js";
import type { FunctionTable } from "./definition.js";

/** Ursid's own functions for turning values into text, which Spark does not have. */
export const encodingFunctions: FunctionTable = {
  display: {
    expects: "a value",
    resolve: () => ({ type: STRING }),
    sql: ([value], call) => formatText(value!, call.args[0]!.type, true),
  },
  encode_json: {
    expects: "a value",
    resolve([type]) {
      checkNamesAreUnique(type!);
      return { type: STRING };
    },
    sql([sql], call, context) {
      const value = call.args[0]!;
      const dates = (call.args[1] as Literal).value as DateEncoding;
      // A whole row is rendered straight from its columns, without building the struct first.
      if (value.kind === "call" && value.name === "struct" && value.type.kind === "struct") {
        return formatJsonObject(value.args.map(context.compile), value.type, dates);
      }
      return formatJson(sql!, value.type, dates);
    },
  },
};
