import { UnsupportedError } from "../common/errors.js";
import { plainCast, reuse } from "../sql/fragments.js";
import { DecimalType } from "../types/data-type.js";

export type ArithmeticOperator = "+" | "-" | "*" | "/" | "%";

interface Operand {
  readonly sql: string;
  readonly type: DecimalType;
}

/** Spark's result type. Past 38 digits it gives up fraction digits, down to six. */
export function decimalResult(operator: ArithmeticOperator, a: DecimalType, b: DecimalType): DecimalType {
  const [wholeA, wholeB] = [a.precision - a.scale, b.precision - b.scale];
  let whole = operator === "%" ? Math.min(wholeA, wholeB) : Math.max(wholeA, wholeB) + 1;
  let scale = Math.max(a.scale, b.scale);
  if (operator === "*") [whole, scale] = [wholeA + wholeB + 1, a.scale + b.scale];
  if (operator === "/") [whole, scale] = [wholeA + b.scale, Math.max(6, a.scale + b.precision + 1)];
  if (operator === "*" && scale > 38)
    throw new UnsupportedError(`${a} * ${b} has over 38 fraction digits. Cast one side to a smaller scale.`);
  if (whole + scale <= 38) return new DecimalType(whole + scale, scale);
  return new DecimalType(38, Math.max(38 - whole, Math.min(scale, 6)));
}

/** Exact arithmetic on 38 digits. An intermediate result that needs more is an error, never a rounding. */
export function decimalSql(operator: ArithmeticOperator, a: Operand, b: Operand, result: DecimalType): string {
  if (operator === "/") return divide(a, b, result);
  const widen = ({ sql, type }: Operand) =>
    plainCast(sql, new DecimalType(38, operator === "*" ? type.scale : Math.max(a.type.scale, b.type.scale)));
  return plainCast(`${widen(a)} ${operator} ${widen(b)}`, result);
}

// DuckDB divides decimals as doubles, so this divides the unscaled integers and rounds half up.
function divide(a: Operand, b: Operand, result: DecimalType): string {
  const unscaled = ({ sql }: Operand, shift: number) =>
    `CAST(replace(CAST(${sql} AS VARCHAR), '.', '') || '${"0".repeat(Math.max(0, shift))}' AS HUGEINT)`;
  const shift = result.scale - a.type.scale + b.type.scale;
  const quotient = reuse(unscaled(a, shift), (x) =>
    reuse(unscaled(b, -shift), (y) => `sign(${x}) * sign(${y}) * ((abs(${x}) + abs(${y}) // 2) // abs(${y}))`),
  );
  return plainCast(`CAST(${quotient} AS VARCHAR) || 'e-${result.scale}'`, result);
}
