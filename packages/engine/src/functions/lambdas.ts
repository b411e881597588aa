import { each } from "../sql/fragments.js";
import { ArrayType } from "../types/data-type.js";
import type { FunctionTable } from "./definition.js";

export const lambdaFunctions: FunctionTable = {
  transform: {
    expects: "an array and a function",
    parameters: ([list], count) => (list?.kind === "array" && count === 1 ? [list.elementType] : undefined),
    resolve: ([list, result], args) =>
      list?.kind === "array" && result
        ? { type: new ArrayType(result, args[1]!.value.nullable), nullable: args[0]!.value.nullable }
        : undefined,
    sql: ([list], call, context) => each(list!, (item) => context.apply!(call.args[1]!, item)),
  },
};
