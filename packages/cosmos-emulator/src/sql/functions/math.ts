import { type Definition, define } from "./define.js";

const ONE_NUMBER = {
  ABS: Math.abs,
  ACOS: Math.acos,
  ASIN: Math.asin,
  ATAN: Math.atan,
  CEILING: Math.ceil,
  COS: Math.cos,
  COT: (x) => 1 / Math.tan(x),
  DEGREES: (x) => (x * 180) / Math.PI,
  EXP: Math.exp,
  FLOOR: Math.floor,
  LOG10: Math.log10,
  RADIANS: (x) => (x * Math.PI) / 180,
  SIGN: Math.sign,
  SIN: Math.sin,
  SQRT: Math.sqrt,
  SQUARE: (x) => x * x,
  TAN: Math.tan,
  TRUNC: Math.trunc,
} satisfies Record<string, (x: number) => number>;

export const MATH_FUNCTIONS: Record<string, Definition> = {
  ...Object.fromEntries(Object.entries(ONE_NUMBER).map(([name, run]) => [name, define(["number"], run)])),
  LOG: define(["number", "number?"], (x, base = Math.E) => Math.log(x) / Math.log(base)),
  NUMBERBIN: define(["number", "number?"], (x, size = 1) => (size === 0 ? undefined : Math.floor(x / size) * size)),
  PI: define([], () => Math.PI),
  POWER: define(["number", "number"], Math.pow),
  // Halves go away from zero.
  ROUND: define(
    ["number", "integer?"],
    (x, places = 0) => (Math.sign(x) * Math.round(Math.abs(x) * 10 ** places)) / 10 ** places,
  ),
};
