import { LIMITS } from "../protocol/limits.js";
import { badRequest, type ServiceError } from "../protocol/service-error.js";

export interface Token {
  readonly kind: "word" | "parameter" | "number" | "string" | "symbol" | "end";
  readonly text: string;
  /** What `accept` compares: a word in upper case, or a symbol. */
  readonly key: string;
  readonly start: number;
}

const TOKEN =
  /\s*(?:([A-Za-z_]\w*)|(@\w+)|(0[xX][\da-fA-F]+|(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][+-]?\d+)?)|(["'])|(--.*|>>>|<<|>>|<=|>=|<>|!=|\|\||\?\?|\S))/y;
const KINDS = ["word", "parameter", "number", "string", "symbol"] as const;
const ESCAPES: Record<string, string> = { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t" };
// As in the service, these name no alias and cannot follow a dot: `c.value` must be written `c["value"]`.
const RESERVED = new Set(
  `AND ARRAY AS ASC BETWEEN BY DESC DISTINCT ESCAPE EXISTS FALSE FROM GROUP HAVING IN JOIN LEFT LIKE LIMIT NOT NULL OFFSET
   OR ORDER RIGHT SELECT TOP TRUE UDF UNDEFINED VALUE WHERE`.split(/\s+/),
);

/** Whether a text can be written as an alias. */
export function isName(text: string): boolean {
  return /^[A-Za-z_]\w*$/.test(text) && !RESERVED.has(text.toUpperCase());
}

/** A cursor over the tokens of a query. */
export class Tokens {
  readonly #sql: string;
  readonly #parameters: ReadonlyMap<string, unknown>;
  readonly #tokens: Token[] = [];
  #at = 0;
  #depth = 0;

  constructor(sql: string, parameters: ReadonlyMap<string, unknown> = new Map()) {
    if (Buffer.byteLength(sql) > LIMITS.queryBytes) {
      throw badRequest(`The query is over the limit of ${LIMITS.queryBytes} bytes.`);
    }
    this.#sql = sql;
    this.#parameters = parameters;
    TOKEN.lastIndex = 0;
    for (let match = TOKEN.exec(sql); match; match = TOKEN.exec(sql)) {
      const group = match.slice(1).findIndex((text) => text !== undefined);
      const kind = KINDS[group]!;
      const start = TOKEN.lastIndex - match[group + 1]!.length;
      if (kind === "string") TOKEN.lastIndex = endOfString(sql, start);
      const text = sql.slice(start, TOKEN.lastIndex);
      if (!text.startsWith("--"))
        this.#tokens.push({ kind, text, key: kind === "word" ? text.toUpperCase() : text, start });
    }
    this.#tokens.push({ kind: "end", text: "", key: "", start: sql.length });
  }

  get next(): Token {
    return this.#tokens[this.#at]!;
  }

  get atName(): boolean {
    return isName(this.next.text);
  }

  /** Whether a run of tokens comes next. Words are given in upper case, and match in any. */
  sees(...keys: readonly string[]): boolean {
    return keys.every((key, i) => this.#tokens[this.#at + i]?.key === key);
  }

  /** Takes a run of tokens if all of them come next. */
  accept(...keys: readonly string[]): boolean {
    const matches = this.sees(...keys);
    if (matches) this.#at += keys.length;
    return matches;
  }

  expect(key: string): void {
    if (!this.accept(key)) throw this.unexpected();
  }

  take(kind: Token["kind"]): string {
    if (this.next.kind !== kind) throw this.unexpected();
    return this.#tokens[this.#at++]!.text;
  }

  takeName(): string {
    if (!this.atName) throw this.unexpected();
    return this.take("word");
  }

  takeString(): string {
    return this.take("string")
      .slice(1, -1)
      .replace(/\\(?:u([0-9a-fA-F]{4})|(.))/gs, (sequence, hex: string | undefined, character: string) => {
        if (hex) return String.fromCharCode(Number.parseInt(hex, 16));
        if (!"\"'\\/bfnrt".includes(character)) throw badRequest(`The query has an unknown escape, ${sequence}.`);
        return ESCAPES[character] ?? character;
      });
  }

  takeParameter(): unknown {
    const name = this.take("parameter");
    if (!this.#parameters.has(name)) throw badRequest(`The query uses ${name}, which is not among its parameters.`);
    return this.#parameters.get(name);
  }

  /** Items with commas between. With a `closer` there may be none, and it is taken too. */
  list<T>(parse: () => T, closer?: string): T[] {
    if (closer && this.accept(closer)) return [];
    const items = [parse()];
    while (this.accept(",")) items.push(parse());
    if (closer) this.expect(closer);
    return items;
  }

  /** The text from a position to the end of the last token taken. */
  textFrom(start: number): string {
    const last = this.#tokens[this.#at - 1]!;
    return this.#sql.slice(start, last.start + last.text.length);
  }

  /** Goes a level down the tree, whose depth is limited because every later stage recurses over it. */
  nested<T>(parse: () => T): T {
    if (++this.#depth > LIMITS.queryDepth)
      throw badRequest(`The query is nested over ${LIMITS.queryDepth} levels deep.`);
    const result = parse();
    this.#depth--;
    return result;
  }

  unexpected(): ServiceError {
    const { kind, text, key, start } = this.next;
    if (kind === "end") return badRequest("Syntax error: the query ends too soon.");
    const hint = RESERVED.has(key) ? ` If it is a property's name, write ["${text}"].` : "";
    return badRequest(
      `Syntax error, or syntax that the emulator does not support, at "${text.slice(0, 40)}" ` +
        `(position ${start + 1} of the query).${hint}`,
    );
  }
}

function endOfString(sql: string, start: number): number {
  for (let at = start + 1; at < sql.length; at += sql[at] === "\\" ? 2 : 1) if (sql[at] === sql[start]) return at + 1;
  throw badRequest(`The string at position ${start + 1} of the query never ends.`);
}
