import { INT } from "../types/atomic.js";
import { arithmeticFunctions } from "./arithmetic.js";
import { conditionalFunctions } from "./conditional.js";
import type { FunctionTable } from "./definition.js";
import { encodingFunctions } from "./encoding.js";
import { jsonTextFunctions } from "./json-text.js";
import { nestedFunctions } from "./nested.js";
import { predicateFunctions } from "./predicates.js";
import { stringFunctions } from "./strings.js";

export const FUNCTIONS: FunctionTable = {
  ...arithmeticFunctions,
  ...conditionalFunctions,
  ...encodingFunctions,
  ...jsonTextFunctions,
  ...nestedFunctions,
  ...predicateFunctions,
  ...stringFunctions,
  spark_partition_id: {
    expects: "no arguments",
    resolve: () => ({ type: INT }),
    describe: () => "SPARK_PARTITION_ID()",
    sql: (_args, _call, context) => context.partitionId,
  },
};
