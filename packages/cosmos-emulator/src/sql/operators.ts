// An operator gives undefined, the third truth value, for operands of types that it does not take.

import { compareValues, isSame, typeOf } from "./values.js";

type Binary = (left: unknown, right: unknown) => unknown;

export function equals(left: unknown, right: unknown): boolean | undefined {
  return left !== undefined && typeOf(left) === typeOf(right) ? isSame(left, right) : undefined;
}

export function not(operand: unknown): boolean | undefined {
  return typeof operand === "boolean" ? !operand : undefined;
}

function ordering(test: (order: number) => boolean): Binary {
  return (left, right) => {
    const type = typeOf(left);
    if (type !== typeOf(right) || type === "undefined" || type === "array" || type === "object") return undefined;
    return test(left === right ? 0 : compareValues(left, right));
  };
}

function numeric(compute: (left: number, right: number) => number): Binary {
  return (left, right) => (typeof left === "number" && typeof right === "number" ? compute(left, right) : undefined);
}

const differs: Binary = (left, right) => not(equals(left, right));

export const BINARY = {
  "=": equals,
  "!=": differs,
  "<>": differs,
  "<": ordering((order) => order < 0),
  "<=": ordering((order) => order <= 0),
  ">": ordering((order) => order > 0),
  ">=": ordering((order) => order >= 0),
  "||": (left, right) => (typeof left === "string" && typeof right === "string" ? left + right : undefined),
  "|": numeric((a, b) => a | b),
  "^": numeric((a, b) => a ^ b),
  "&": numeric((a, b) => a & b),
  "<<": numeric((a, b) => a << b),
  ">>": numeric((a, b) => a >> b),
  ">>>": numeric((a, b) => a >>> b),
  "+": numeric((a, b) => a + b),
  "-": numeric((a, b) => a - b),
  "*": numeric((a, b) => a * b),
  "/": numeric((a, b) => a / b),
  "%": numeric((a, b) => a % b),
} satisfies Record<string, Binary>;

export const UNARY = {
  NOT: not,
  "-": (operand) => (typeof operand === "number" ? -operand : undefined),
  "+": (operand) => (typeof operand === "number" ? operand : undefined),
  "~": (operand) => (typeof operand === "number" ? ~operand : undefined),
} satisfies Record<string, (operand: unknown) => unknown>;

export type BinaryOperator = keyof typeof BINARY;
export type UnaryOperator = keyof typeof UNARY;
