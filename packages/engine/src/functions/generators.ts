import { AnalysisError } from "../common/errors.js";
import { StructType } from "../types/data-type.js";
import type { FunctionTable } from "./definition.js";

export const generatorFunctions: FunctionTable = {
  explode: {
    kind: "generator",
    expects: "an array or a map",
    resolve([type]) {
      if (type?.kind === "array") return { type: new StructType().add("col", type.elementType, type.containsNull) };
      if (type?.kind !== "map") return undefined;
      return {
        type: new StructType().add("key", type.keyType, false).add("value", type.valueType, type.valueContainsNull),
      };
    },
    lists: ([value], call) =>
      call.args[0]!.type.kind === "map" ? [`map_keys(${value})`, `map_values(${value})`] : [value!],
    sql() {
      throw new AnalysisError(
        "UNSUPPORTED_GENERATOR",
        "A function that makes rows must be a whole column of a select.",
      );
    },
  },
};
