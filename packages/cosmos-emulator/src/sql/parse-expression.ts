import { badRequest } from "../protocol/service-error.js";
import type { Expression } from "./ast.js";
import type { BinaryOperator, UnaryOperator } from "./operators.js";
import { parseOperand } from "./parse-operand.js";
import type { Tokens } from "./tokens.js";

/** From the loosest binding to the tightest. */
const LEVELS: readonly (readonly BinaryOperator[])[] = [
  ["=", "!=", "<>"],
  ["<", "<=", ">", ">="],
  ["||"],
  ["|"],
  ["^"],
  ["&"],
  ["<<", ">>", ">>>"],
  ["+", "-"],
  ["*", "/", "%"],
];
const LEVEL_OF = new Map<string, number>(LEVELS.flatMap((level, i) => level.map((operator) => [operator, i] as const)));
const SIGNS: readonly UnaryOperator[] = ["-", "+", "~", "NOT"];

export function parseExpression(tokens: Tokens): Expression {
  return tokens.nested(() => {
    const operands = parseChain(tokens, "??", () => parseLogical(tokens, "OR"));
    const test: Expression = operands.length > 1 ? { kind: "coalesce", operands } : operands[0]!;
    if (!tokens.accept("?")) return test;
    const yes = parseExpression(tokens);
    tokens.expect(":");
    return { kind: "choice", test, yes, no: parseExpression(tokens) };
  });
}

// A list and not a tree, since generated queries join thousands of terms.
function parseChain(tokens: Tokens, operator: string, parse: () => Expression): Expression[] {
  const operands = [parse()];
  while (tokens.accept(operator)) operands.push(parse());
  return operands;
}

function parseLogical(tokens: Tokens, operator: "AND" | "OR"): Expression {
  const parse = () => (operator === "OR" ? parseLogical(tokens, "AND") : parseNot(tokens));
  const operands = parseChain(tokens, operator, parse);
  return operands.length > 1 ? { kind: "logical", operator, operands } : operands[0]!;
}

function parseNot(tokens: Tokens): Expression {
  if (tokens.accept("NOT")) return not(tokens.nested(() => parseNot(tokens)));
  const operand = parseBinary(tokens, 0);
  const isNegated = tokens.accept("NOT");
  const predicate = parsePredicate(tokens, operand);
  if (!isNegated) return predicate ?? operand;
  if (!predicate) throw tokens.unexpected();
  return not(predicate);
}

function parsePredicate(tokens: Tokens, operand: Expression): Expression | undefined {
  if (tokens.accept("IN")) {
    tokens.expect("(");
    const list = tokens.list(() => parseExpression(tokens));
    tokens.expect(")");
    return { kind: "in", operand, list };
  }
  if (tokens.accept("BETWEEN")) {
    const low = parseBinary(tokens, 0);
    tokens.expect("AND");
    return { kind: "between", operand, low, high: parseBinary(tokens, 0) };
  }
  if (!tokens.accept("LIKE")) return undefined;
  const pattern = parseBinary(tokens, 0);
  if (!tokens.accept("ESCAPE")) return { kind: "like", operand, pattern, escapeWith: "" };
  const escapeWith = tokens.takeString();
  if ([...escapeWith].length !== 1) throw badRequest("ESCAPE takes one character.");
  return { kind: "like", operand, pattern, escapeWith };
}

/** Takes the operators of a level and of all tighter ones. */
function parseBinary(tokens: Tokens, minLevel: number, left = parseUnary(tokens)): Expression {
  const level = LEVEL_OF.get(tokens.next.key) ?? -1;
  if (level < minLevel) return left;
  const operator = tokens.take("symbol") as BinaryOperator;
  const right = parseBinary(tokens, level + 1);
  return tokens.nested(() => parseBinary(tokens, minLevel, { kind: "binary", operator, left, right }));
}

function parseUnary(tokens: Tokens): Expression {
  const operator = SIGNS.find((sign) => tokens.accept(sign));
  if (!operator) return parseOperand(tokens);
  const operand = tokens.nested(() => parseUnary(tokens));
  const isNegativeNumber = operator === "-" && operand.kind === "literal" && typeof operand.value === "number";
  return isNegativeNumber ? { kind: "literal", value: -operand.value } : { kind: "unary", operator, operand };
}

function not(operand: Expression): Expression {
  return { kind: "unary", operator: "NOT", operand };
}
