import { badRequest, unsupported } from "../protocol/service-error.js";
import { type Expression, literal, type Member } from "./ast.js";
import { parseExpression } from "./parse-expression.js";
import { parseSubquery } from "./parse-select.js";
import type { Tokens } from "./tokens.js";

const CONSTANTS = Object.entries({ TRUE: true, FALSE: false, NULL: null, UNDEFINED: undefined });

/** An expression without operators, such as `c.tags[0]`, `[1, 2]` or `UPPER(c.id)`. */
export function parseOperand(tokens: Tokens): Expression {
  const root = parseAtom(tokens);
  const steps = parseSteps(tokens);
  return steps.length > 0 ? { kind: "path", root, steps } : root;
}

export function parseSteps(tokens: Tokens): Expression[] {
  const steps: Expression[] = [];
  for (;;) {
    if (tokens.accept(".")) {
      steps.push(literal(tokens.takeName()));
    } else if (tokens.accept("[")) {
      steps.push(parseExpression(tokens));
      tokens.expect("]");
    } else {
      return steps;
    }
  }
}

export function checkDistinctNames(names: readonly string[], what: string): void {
  const seen = new Set<string>();
  for (const name of names) {
    if (seen.has(name)) throw badRequest(`The query uses the ${what} "${name}" twice. Rename one with AS.`);
    seen.add(name);
  }
}

function parseAtom(tokens: Tokens): Expression {
  const { kind, key } = tokens.next;
  if (kind === "string") return literal(tokens.takeString());
  if (kind === "parameter") return literal(tokens.takeParameter());
  if (kind === "number") return parseNumber(tokens.take("number"));
  for (const [word, value] of CONSTANTS) if (tokens.accept(word)) return literal(value);
  if (tokens.accept("[")) return { kind: "array", items: tokens.list(() => parseExpression(tokens), "]") };
  if (tokens.accept("{")) return parseObject(tokens);
  if (tokens.sees("(", "SELECT")) return { kind: "subquery", use: "scalar", select: parseSubquery(tokens) };
  if (tokens.accept("(")) {
    const inner = parseExpression(tokens);
    tokens.expect(")");
    return inner;
  }
  if (key === "EXISTS" || key === "ARRAY") {
    tokens.take("word");
    return { kind: "subquery", use: key, select: parseSubquery(tokens) };
  }
  if (tokens.sees("UDF", ".")) throw unsupported("user-defined functions");
  // LEFT and RIGHT are reserved words as well as functions.
  const name = tokens.sees("LEFT", "(") || tokens.sees("RIGHT", "(") ? tokens.take("word") : tokens.takeName();
  const { start } = tokens.next;
  if (!tokens.accept("(")) return { kind: "name", name };
  const args = tokens.list(() => parseExpression(tokens), ")");
  return { kind: "call", name: key, args, argsText: tokens.textFrom(start) };
}

function parseNumber(text: string): Expression {
  if (!Number.isFinite(Number(text))) throw badRequest(`The number ${text.slice(0, 40)} is too large for a double.`);
  return literal(Number(text));
}

function parseObject(tokens: Tokens): Expression {
  const members = tokens.list((): Member => {
    const name = tokens.next.kind === "string" ? tokens.takeString() : tokens.takeName();
    tokens.expect(":");
    return { name, expression: parseExpression(tokens) };
  }, "}");
  checkDistinctNames(
    members.map(({ name }) => name),
    "property name",
  );
  return { kind: "object", members };
}
