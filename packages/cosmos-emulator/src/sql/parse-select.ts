import { isIntegerIn } from "../json/values.js";
import { LIMITS } from "../protocol/limits.js";
import { badRequest } from "../protocol/service-error.js";
import { constantPath, type Expression, type Projection, type Select, type Source, type Written } from "./ast.js";
import { parseExpression } from "./parse-expression.js";
import { checkDistinctNames, parseSteps } from "./parse-operand.js";
import { isName, type Tokens } from "./tokens.js";

/** A whole query. */
export function parseQuery(tokens: Tokens): Select {
  const select = parseSelect(tokens);
  tokens.take("end");
  return select;
}

/** A query in brackets. */
export function parseSubquery(tokens: Tokens): Select {
  tokens.expect("(");
  const select = tokens.nested(() => parseSelect(tokens));
  tokens.expect(")");
  if (select.top !== undefined || select.window || select.orderBy.length > 0) {
    throw badRequest("A subquery cannot have TOP, ORDER BY or OFFSET.");
  }
  return select;
}

function parseSelect(tokens: Tokens): Select {
  tokens.expect("SELECT");
  const distinct = tokens.accept("DISTINCT");
  const top = tokens.accept("TOP") ? parseCount(tokens, "TOP") : undefined;
  const projection = parseProjection(tokens);
  const { start } = tokens.next;
  const sources = parseSources(tokens);
  const fromText = tokens.textFrom(start);
  const where = tokens.accept("WHERE") ? parseWritten(tokens) : undefined;
  const groupBy = tokens.accept("GROUP", "BY") ? tokens.list(() => parseWritten(tokens)) : [];
  const orderBy = tokens.accept("ORDER", "BY") ? tokens.list(() => parseSortKey(tokens)) : [];
  const window = tokens.accept("OFFSET") ? parseWindow(tokens) : undefined;
  if (window && top !== undefined) throw badRequest("A query cannot have both TOP and OFFSET.");
  if (groupBy.length > 0 && orderBy.length > 0) throw badRequest("A query cannot have both GROUP BY and ORDER BY.");
  return { distinct, top, projection, sources, fromText, where, groupBy, orderBy, window };
}

function parseProjection(tokens: Tokens): Projection {
  if (tokens.accept("*")) return { kind: "all" };
  if (tokens.accept("VALUE")) return { kind: "value", ...parseWritten(tokens) };
  let unnamed = 0;
  const items = tokens.list(() => {
    const written = parseWritten(tokens);
    return { ...written, name: parseAlias(tokens) ?? impliedName(written.expression) ?? `$${++unnamed}` };
  });
  checkDistinctNames(
    items.map(({ name }) => name),
    "property name",
  );
  return { kind: "list", items };
}

function parseSources(tokens: Tokens): Source[] {
  const sources: Source[] = [];
  while (tokens.accept(sources.length === 0 ? "FROM" : "JOIN")) {
    if (sources.length > LIMITS.queryJoins) throw badRequest(`A query has at most ${LIMITS.queryJoins} JOINs.`);
    const input = parseInput(tokens);
    const path = input.kind === "path" ? input : undefined;
    if (path?.steps.length === 0 && tokens.accept("IN")) {
      sources.push({ alias: path.name, input: parseInput(tokens), iterates: true });
    } else {
      const implied = path && (path.steps.length > 0 ? nameOfStep(path.steps.at(-1)!) : path.name);
      const alias = parseAlias(tokens) ?? (implied && isName(implied) ? implied : `_source${sources.length}`);
      sources.push({ alias, input, iterates: false });
    }
  }
  checkDistinctNames(
    sources.map(({ alias }) => alias),
    "alias",
  );
  return sources;
}

function parseInput(tokens: Tokens): Source["input"] {
  if (tokens.sees("(")) return { kind: "subquery", select: parseSubquery(tokens) };
  return { kind: "path", name: tokens.takeName(), steps: parseSteps(tokens) };
}

function parseAlias(tokens: Tokens): string | undefined {
  return tokens.accept("AS") || tokens.atName ? tokens.takeName() : undefined;
}

function impliedName(expression: Expression): string | undefined {
  if (expression.kind === "name") return expression.name;
  return expression.kind === "path" ? nameOfStep(expression.steps.at(-1)!) : undefined;
}

function nameOfStep(step: Expression): string | undefined {
  return step.kind === "literal" && typeof step.value === "string" ? step.value : undefined;
}

function parseWritten(tokens: Tokens): Written {
  const { start } = tokens.next;
  return { expression: parseExpression(tokens), text: tokens.textFrom(start) };
}

function parseSortKey(tokens: Tokens): Select["orderBy"][number] {
  const key = parseWritten(tokens);
  // The service sorts from its index.
  if (!constantPath(key.expression)) throw badRequest(`ORDER BY takes a property path, but has ${key.text}.`);
  return { ...key, descending: !tokens.accept("ASC") && tokens.accept("DESC") };
}

function parseWindow(tokens: Tokens): Select["window"] {
  const offset = parseCount(tokens, "OFFSET");
  tokens.expect("LIMIT");
  return { offset, limit: parseCount(tokens, "LIMIT") };
}

function parseCount(tokens: Tokens, clause: string): number {
  const count = tokens.next.kind === "parameter" ? tokens.takeParameter() : Number(tokens.take("number"));
  if (!isIntegerIn(count, 0, 2 ** 31 - 1)) throw badRequest(`${clause} takes an integer from 0 to 2147483647.`);
  return count as number;
}
