import { plainCast } from "../sql/fragments.js";
import { INT } from "../types/atomic.js";
import type { FunctionTable } from "./definition.js";

export const windowFunctions: FunctionTable = {
  row_number: {
    kind: "window",
    expects: "no arguments",
    resolve: (types) => (types.length === 0 ? { type: INT, nullable: false } : undefined),
    sql: (_args, _call, context) => plainCast(context.aggregate!("row_number", []), INT),
  },
};
