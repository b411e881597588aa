import { badRequest, type ServiceError } from "../protocol/service-error.js";

export interface Token {
  readonly kind: "word" | "parameter" | "number" | "string" | "symbol" | "end";
  readonly text: string;
  readonly start: number;
}

const TOKEN = /\s*(?:([A-Za-z_]\w*)|(@\w+)|(-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?)|(["'])|(\S))/y;
const KINDS = ["word", "parameter", "number", "string", "symbol"] as const;
const ESCAPES: Record<string, string> = { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t" };

/** A cursor over the tokens of a query. */
export class Tokens {
  readonly #tokens: Token[] = [];
  #at = 0;

  constructor(sql: string) {
    TOKEN.lastIndex = 0;
    for (let match = TOKEN.exec(sql); match; match = TOKEN.exec(sql)) {
      const group = match.slice(1).findIndex((text) => text !== undefined);
      const start = TOKEN.lastIndex - match[group + 1]!.length;
      if (KINDS[group] === "string") TOKEN.lastIndex = endOfString(sql, start);
      this.#tokens.push({ kind: KINDS[group]!, text: sql.slice(start, TOKEN.lastIndex), start });
    }
    this.#tokens.push({ kind: "end", text: "", start: sql.length });
  }

  get next(): Token {
    return this.#tokens[this.#at]!;
  }

  /** Takes a run of tokens if all of them come next. Words are given in upper case, and match in any. */
  accept(...texts: readonly string[]): boolean {
    const matches = texts.every((text, i) => {
      const token = this.#tokens[this.#at + i];
      return (token?.kind === "word" ? token.text.toUpperCase() : token?.text) === text;
    });
    if (matches) this.#at += texts.length;
    return matches;
  }

  expect(text: string): void {
    if (!this.accept(text)) throw this.unexpected();
  }

  take(kind: Token["kind"]): string {
    if (this.next.kind !== kind) throw this.unexpected();
    return this.#tokens[this.#at++]!.text;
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

  unexpected(): ServiceError {
    const { kind, text, start } = this.next;
    const what = kind === "end" ? "a query that ends here" : `"${text.slice(0, 40)}"`;
    return badRequest(
      `The emulator does not support ${what} (position ${start + 1} of the query). It runs only SELECT * and ` +
        "SELECT VALUE COUNT(1), FROM one alias, with an optional WHERE path = value [AND ...].",
    );
  }
}

function endOfString(sql: string, start: number): number {
  for (let at = start + 1; at < sql.length; at += sql[at] === "\\" ? 2 : 1) if (sql[at] === sql[start]) return at + 1;
  throw badRequest(`The string at position ${start + 1} of the query never ends.`);
}
