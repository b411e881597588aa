import { plainCast, reuseAll, sqlType, structOf } from "../../sql/fragments.js";
import { BIGINT, BOOLEAN, DOUBLE, isIntegral } from "../../types/atomic.js";
import { type DataType, DecimalType } from "../../types/data-type.js";
import { countsMonths, DAY_TO_SECOND, YEAR_TO_MONTH } from "../../types/interval.js";
import { firstType, named, type Result, typeAt } from "../define.js";
import type { FunctionTable } from "../definition.js";
import { decimalSql } from "../math/decimal.js";
import { type AggregateSql, aggregate, allPresent, builtIn } from "./define.js";

const asDouble = { inputs: [DOUBLE], type: DOUBLE };

const sumType: Result = ([type]) => {
  if (type.kind === "decimal") return new DecimalType(Math.min(38, type.precision + 10), type.scale);
  return type.kind === "interval" ? type : isIntegral(type) ? BIGINT : asDouble;
};

const averageType: Result = ([type]) => {
  if (type.kind === "decimal") return new DecimalType(Math.min(38, type.precision + 4), Math.min(38, type.scale + 4));
  if (type.kind === "interval") return countsMonths(type) ? YEAR_TO_MONTH : DAY_TO_SECOND;
  return isIntegral(type) ? DOUBLE : asDouble;
};

const average: AggregateSql = (args, over, call) => {
  const type: DataType = typeAt(call, 0);
  if (type.kind === "interval") return plainCast(`round(${over("avg", args)})`, BIGINT);
  if (type.kind !== "decimal") return over("avg", args);
  return reuseAll([over("sum", args), over("count", args)], (sum, count) =>
    decimalSql(
      "/",
      { sql: sum, type: new DecimalType(38, type.scale) },
      { sql: count, type: new DecimalType(20, 0) },
      call.type as DecimalType,
    ),
  );
};

const count: AggregateSql = (args, over, call) => {
  if (args.length > 1) return over("count", [structOf(args)], { filter: allPresent(args) });
  const [value] = call.args;
  return over("count", value!.kind === "literal" && value!.value !== null && !call.distinct ? [] : args);
};

const COUNTS = { nullable: false };

export const totalFunctions: FunctionTable = {
  count: aggregate("any any*", BIGINT, count, COUNTS),
  count_if: aggregate("boolean", BIGINT, ([test], over) => over("count", [test], { filter: test }), COUNTS),
  approx_count_distinct: aggregate(
    "orderable double!?",
    BIGINT,
    ([value], over) => over("count", [value], { distinct: true }),
    {
      ...COUNTS,
      name: ([value]) => `approx_count_distinct(${value})`,
    },
  ),
  sum: aggregate("amount", sumType, (args, over, call) => plainCast(over("sum", args), call.type)),
  try_sum: aggregate(
    "amount",
    sumType,
    (args, over, call) => `TRY_CAST(${over("sum", args)} AS ${sqlType(call.type)})`,
  ),
  ...named("avg mean try_avg", aggregate("amount", averageType, average)),
  product: aggregate("double", DOUBLE, builtIn("product")),
  ...named("bool_and every", aggregate("boolean", BOOLEAN, builtIn("bool_and"))),
  ...named("bool_or some any", aggregate("boolean", BOOLEAN, builtIn("bool_or"))),
  bit_and: aggregate("integral", firstType, builtIn("bit_and")),
  bit_or: aggregate("integral", firstType, builtIn("bit_or")),
  bit_xor: aggregate("integral", firstType, builtIn("bit_xor")),
};
