import { INT } from "../types/atomic.js";
import { aggregateFunctions } from "./aggregates.js";
import { arithmeticFunctions } from "./arithmetic.js";
import { conditionalFunctions } from "./conditional.js";
import type { FunctionTable } from "./definition.js";
import { encodingFunctions } from "./encoding.js";
import { generatorFunctions } from "./generators.js";
import { jsonTextFunctions } from "./json-text.js";
import { lambdaFunctions } from "./lambdas.js";
import { nestedFunctions } from "./nested.js";
import { predicateFunctions } from "./predicates.js";
import { stringFunctions } from "./strings.js";
import { windowFunctions } from "./windows.js";

export const FUNCTIONS: FunctionTable = {
  ...aggregateFunctions,
  ...generatorFunctions,
  ...lambdaFunctions,
  ...windowFunctions,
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

// Operators and Ursid's own helpers, which SQL text cannot call by name.
const HIDDEN =
  /^(plus|minus|multiply|divide|eq|lt|leq|gt|geq|isin|when|display|encode_json|json_at|json_merge)$|[A-Z_].*[A-Z]|^_|[a-z][A-Z]/;

/** The registry's name for the function that SQL text calls by this name, in any case. */
export function findFunction(name: string): string | undefined {
  const key = name.toLowerCase();
  return Object.hasOwn(FUNCTIONS, key) && !HIDDEN.test(key) ? key : undefined;
}

/** The names that SQL text can call. */
export const functionNames = (): string[] => Object.keys(FUNCTIONS).filter(findFunction);
