import type { Call, Named } from "../plan/expression.js";
import { plainCast, raise, reuseAll } from "../sql/fragments.js";
import { DATE, DOUBLE, INT, isIntegral, isNumeric } from "../types/atomic.js";
import { type DataType, DecimalType } from "../types/data-type.js";
import { asDecimal } from "../types/widen.js";
import { type ArithmeticOperator, decimalResult, decimalSql } from "./decimal.js";
import {
  allAs,
  callOf,
  commonType,
  type FunctionDefinition,
  type FunctionTable,
  infix,
  type Signature,
} from "./definition.js";

const countsDays = (type: DataType) => ["void", "tinyint", "smallint", "int"].includes(type.kind);

function resolveArithmetic(
  operator: ArithmeticOperator,
  types: readonly DataType[],
  args: readonly Named[],
): Signature | undefined {
  const [left, right] = types as [DataType, DataType];
  if ("+-".includes(operator) && left.kind === "date" && countsDays(right)) return { inputs: [DATE, INT], type: DATE };
  if (operator === "+" && countsDays(left) && right.kind === "date") return { inputs: [INT, DATE], type: DATE };
  const common = commonType(types);
  if (!common || !(isNumeric(common) || common.kind === "void")) return undefined;
  const nullable = "/%".includes(operator) ? { nullable: true } : {};
  if (common.kind !== "decimal") {
    return { ...allAs(types, operator === "/" || common.kind === "void" ? DOUBLE : common), ...nullable };
  }
  const inputs = args.map(({ value }) => {
    if (value.type.kind === "void") return common;
    // An integer literal counts only the digits that it has.
    const digits = value.kind === "literal" && isIntegral(value.type) ? String(value.value).replace("-", "").length : 0;
    return digits > 0 ? new DecimalType(digits, 0) : asDecimal(value.type);
  });
  return { inputs, type: decimalResult(operator, inputs[0]!, inputs[1]!), nullable: true };
}

function operate(operator: ArithmeticOperator, left: string, right: string, call: Call): string {
  // The smallest integer modulo -1 overflows in DuckDB.
  if (operator === "%" && isIntegral(call.type))
    return `(${left} % CASE WHEN ${right} = -1 THEN ${plainCast("1", call.type)} ELSE ${right} END)`;
  if (call.type.kind !== "decimal") return `(${left} ${operator} ${right})`;
  const [a, b] = call.args.map((arg) => arg.type) as [DecimalType, DecimalType];
  return decimalSql(operator, { sql: left, type: a }, { sql: right, type: b }, call.type);
}

function arithmetic(operator: ArithmeticOperator): FunctionDefinition {
  return {
    expects: "two numbers",
    resolve: (types, args) => resolveArithmetic(operator, types, args),
    describe(args, call) {
      if (call.type.kind !== "date") return infix(operator)(args);
      return callOf(operator === "+" ? "date_add" : "date_sub")(
        call.args[0]!.type.kind === "date" ? args : [...args].reverse(),
      );
    },
    sql([left, right], call) {
      if (!"/%".includes(operator)) return operate(operator, left!, right!, call);
      const failure = raise(
        "DIVIDE_BY_ZERO",
        "'Division by zero. Guard the divisor with when(), or filter those rows out.'",
      );
      return reuseAll(
        [left!, right!],
        (a, b) => `CASE WHEN ${b} = 0 AND ${a} IS NOT NULL THEN ${failure} ELSE ${operate(operator, a, b, call)} END`,
      );
    },
  };
}

function bitwise(symbol: string, sql: (args: readonly string[]) => string = infix(symbol)): FunctionDefinition {
  return {
    expects: "two integers",
    resolve(types) {
      const common = commonType(types);
      return common && isIntegral(common) ? allAs(types, common) : undefined;
    },
    describe: infix(symbol),
    sql,
  };
}

export const arithmeticFunctions: FunctionTable = {
  plus: arithmetic("+"),
  minus: arithmetic("-"),
  multiply: arithmetic("*"),
  divide: arithmetic("/"),
  mod: arithmetic("%"),
  bitwiseAND: bitwise("&"),
  bitwiseOR: bitwise("|"),
  bitwiseXOR: bitwise("^", ([a, b]) => `xor(${a}, ${b})`),
  negative: {
    expects: "a number",
    resolve: ([type]) =>
      isNumeric(type!) ? { type: type! } : ["string", "void"].includes(type!.kind) ? allAs([type!], DOUBLE) : undefined,
    sql: ([value]) => `(- ${value})`,
  },
};
