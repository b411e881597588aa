import { AnalysisError } from "../common/errors.js";
import type { Literal } from "../plan/expression.js";
import { type DateEncoding, formatJson, formatJsonObject } from "../sql/format-json.js";
import { formatText } from "../sql/format-text.js";
import { STRING } from "../types/atomic.js";
import type { DataType } from "../types/data-type.js";
import type { FunctionTable } from "./definition.js";

function checkNamesAreUnique(type: DataType): void {
  if (type.kind === "array") checkNamesAreUnique(type.elementType);
  if (type.kind === "map") checkNamesAreUnique(type.valueType);
  if (type.kind !== "struct") return;
  const seen = new Set<string>();
  for (const { name, dataType } of type.fields) {
    if (seen.has(name)) {
      throw new AnalysisError(
        "DUPLICATE_COLUMN",
        `Two columns are named "${name}", and a JSON object holds only one. Rename or drop one.`,
      );
    }
    seen.add(name);
    checkNamesAreUnique(dataType);
  }
}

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
