import { plainCast } from "../sql/fragments.js";
import { BIGINT, DOUBLE, isIntegral, isNumeric, isOrderable } from "../types/atomic.js";
import { DecimalType } from "../types/data-type.js";
import type { FunctionDefinition, FunctionTable } from "./definition.js";

const extreme = (name: string): FunctionDefinition => ({
  kind: "aggregate",
  expects: "a value that can be ordered",
  resolve: ([type]) => (type && isOrderable(type) ? { type, nullable: true } : undefined),
  sql: (args, _, context) => context.aggregate!(name, args),
});

export const aggregateFunctions: FunctionTable = {
  count: {
    kind: "aggregate",
    expects: "one or more values",
    resolve: (types) => (types.length > 0 ? { type: BIGINT, nullable: false } : undefined),
    sql: (args, _, context) =>
      args.length === 1
        ? context.aggregate!("count", args)
        : context.aggregate!("count", [`row(${args.join(", ")})`], {
            filter: args.map((arg) => `${arg} IS NOT NULL`).join(" AND "),
          }),
  },
  sum: {
    kind: "aggregate",
    expects: "a number",
    resolve([type]) {
      if (type?.kind === "decimal")
        return { type: new DecimalType(Math.min(38, type.precision + 10), type.scale), nullable: true };
      if (type && isIntegral(type)) return { type: BIGINT, nullable: true };
      return type && (isNumeric(type) || type.kind === "string" || type.kind === "void")
        ? { inputs: [DOUBLE], type: DOUBLE, nullable: true }
        : undefined;
    },
    sql: (args, call, context) => plainCast(context.aggregate!("sum", args), call.type),
  },
  avg: {
    kind: "aggregate",
    expects: "a number",
    resolve: ([type]) => (type && isNumeric(type) ? { inputs: [DOUBLE], type: DOUBLE, nullable: true } : undefined),
    sql: (args, _, context) => context.aggregate!("avg", args),
  },
  min: extreme("min"),
  max: extreme("max"),
};
