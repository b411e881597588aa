import { badRequest } from "../protocol/service-error.js";
import { Tokens } from "./tokens.js";

export interface Equality {
  readonly path: readonly (string | number)[];
  readonly value: unknown;
}

export interface Select {
  /** `partialCount` is what a query plan tells clients to ask of each range. */
  readonly projection: "all" | "count" | "partialCount";
  readonly where: readonly Equality[];
  /** The query's text from `FROM` on. */
  readonly tail: string;
}

const COUNT = ["COUNT", "(", "1", ")"];
const CONSTANTS: Record<string, unknown> = { TRUE: true, FALSE: false, NULL: null };
// Never an alias, so that the error names the clause instead of the word after it.
const RESERVED = /^(?:SELECT|VALUE|FROM|AS|WHERE|AND|OR|NOT|IN|JOIN|ORDER|GROUP|OFFSET|LIMIT|TRUE|FALSE|NULL)$/i;

export function parseSelect(sql: string, parameters: ReadonlyMap<string, unknown>): Select {
  const tokens = new Tokens(sql);
  tokens.expect("SELECT");
  const projection = parseProjection(tokens);
  const tail = sql.slice(tokens.next.start);
  tokens.expect("FROM");
  let alias = parseAlias(tokens);
  if (tokens.accept("AS") || atAlias(tokens)) alias = parseAlias(tokens);
  const where: Equality[] = [];
  for (let more = tokens.accept("WHERE"); more; more = tokens.accept("AND")) {
    const path = parsePath(tokens, alias);
    tokens.expect("=");
    where.push({ path, value: parseValue(tokens, parameters) });
  }
  tokens.take("end");
  return { projection, where, tail };
}

function parseProjection(tokens: Tokens): Select["projection"] {
  if (tokens.accept("*")) return "all";
  tokens.expect("VALUE");
  if (tokens.accept(...COUNT)) return "count";
  if (tokens.accept("[", "{", '"item"', ":", ...COUNT, "}", "]")) return "partialCount";
  throw tokens.unexpected();
}

function atAlias({ next }: Tokens): boolean {
  return next.kind === "word" && !RESERVED.test(next.text);
}

function parseAlias(tokens: Tokens): string {
  if (!atAlias(tokens)) throw tokens.unexpected();
  return tokens.take("word");
}

function parsePath(tokens: Tokens, alias: string): (string | number)[] {
  if (tokens.next.text !== alias) throw tokens.unexpected();
  tokens.take("word");
  const path: (string | number)[] = [];
  do {
    if (tokens.accept(".")) {
      path.push(tokens.take("word"));
    } else {
      tokens.expect("[");
      path.push(tokens.next.kind === "number" ? Number(tokens.take("number")) : tokens.takeString());
      tokens.expect("]");
    }
  } while (tokens.next.text === "." || tokens.next.text === "[");
  return path;
}

function parseValue(tokens: Tokens, parameters: ReadonlyMap<string, unknown>): unknown {
  if (tokens.next.kind === "string") return tokens.takeString();
  if (tokens.next.kind === "number") return Number(tokens.take("number"));
  for (const [word, value] of Object.entries(CONSTANTS)) if (tokens.accept(word)) return value;
  const name = tokens.take("parameter");
  if (!parameters.has(name)) throw badRequest(`The query uses ${name}, which is not among its parameters.`);
  return parameters.get(name);
}
