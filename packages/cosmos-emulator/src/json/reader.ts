import { LIMITS } from "../protocol/limits.js";
import { badRequest } from "../protocol/service-error.js";
import { checkUtf8, isObject, type JsonObject } from "./values.js";

const code = (character: string) => character.charCodeAt(0);
export const OBJECT = code("{");
export const ARRAY = code("[");
const QUOTE = code('"');
const BACKSLASH = code("\\");
const COMMA = code(",");
const COLON = code(":");
const MINUS = code("-");
const PLUS = code("+");
const DOT = code(".");
const ZERO = code("0");
const NINE = code("9");
const LOWER_E = code("e");
const LOWER_U = code("u");
const SIMPLE_ESCAPES = new Set([...'"\\/bfnrt'].map(code));
const KEYWORDS = new Map(["true", "false", "null"].map((word) => [code(word), Buffer.from(word)]));
// A closing bracket is two code points after its opening one, for both kinds.
const TO_CLOSER = 2;
// Far past the service's limit, which fails one document of a batch; this one only protects the stack.
const MAX_DEPTH = 1000;
const DIGITS_THAT_FIT_A_DOUBLE = 308;

/**
 * Walks and validates JSON in place. Documents are stored as the bytes that arrived, because `JSON.parse` would round
 * their numbers and build a tree for each only to throw it away.
 */
export class JsonReader {
  /** The offset of the next unread byte. */
  at = 0;
  /** Scalars skipped so far. */
  scalars = 0;
  /** Why a value that was skipped, though it is JSON, cannot be stored. */
  objection: string | undefined;
  /** The offset of the opening quote of the name that `name` last read. */
  nameStart = 0;
  #nameEnd = 0;
  #escaped = false;

  constructor(readonly bytes: Buffer) {
    checkUtf8(bytes);
  }

  /** Skips white space and returns the byte after it. */
  peek(): number | undefined {
    let byte = this.bytes[this.at];
    while (byte === 0x20 || byte === 0x0a || byte === 0x0d || byte === 0x09) byte = this.bytes[++this.at];
    return byte;
  }

  /** Enters an object or array, and tells whether it has a first member. */
  open(kind: number): boolean {
    this.#expect(kind);
    if (this.peek() !== kind + TO_CLOSER) return true;
    this.at++;
    return false;
  }

  /** After a member, tells whether another follows; if none does, leaves the object or array. */
  next(kind: number): boolean {
    const more = this.peek() === COMMA;
    this.#expect(more ? COMMA : kind + TO_CLOSER);
    return more;
  }

  /** Reads a member's name and colon, and returns the name's index in `wanted`, or -1. */
  name(wanted: readonly Buffer[]): number {
    this.#skipName();
    if (this.#escaped) {
      const name = Buffer.from(JSON.parse(this.bytes.toString("utf8", this.nameStart, this.#nameEnd)));
      return wanted.findIndex((candidate) => candidate.equals(name));
    }
    const length = this.#nameEnd - this.nameStart - 2;
    for (let i = 0; i < wanted.length; i++) {
      if (wanted[i]!.length === length && this.#holds(wanted[i]!, this.nameStart + 1)) return i;
    }
    return -1;
  }

  /** Reads a member's name and colon, and returns the name. */
  nameText(): string {
    this.#skipName();
    return JSON.parse(this.bytes.toString("utf8", this.nameStart, this.#nameEnd));
  }

  /** Reads a value, and returns a view of its text. */
  raw(): Buffer {
    this.peek();
    const start = this.at;
    this.skip();
    return this.bytes.subarray(start, this.at);
  }

  /** Reads a value as `JSON.parse` would. `depth` counts the objects and arrays of the document around it. */
  value(depth = 0): unknown {
    const isString = this.peek() === QUOTE;
    const start = this.at;
    this.skip(depth);
    if (isString && !this.#escaped) return this.bytes.toString("utf8", start + 1, this.at - 1);
    return JSON.parse(this.bytes.toString("utf8", start, this.at));
  }

  skip(depth = 0): void {
    const first = this.peek();
    if (first === OBJECT || first === ARRAY) {
      if (depth > LIMITS.nesting) this.objection = `Objects and arrays are nested over ${LIMITS.nesting} levels deep.`;
      if (depth > MAX_DEPTH) throw badRequest(this.objection!);
      for (let more = this.open(first); more; more = this.next(first)) {
        if (first === OBJECT) this.#skipName();
        this.skip(depth + 1);
      }
      return;
    }
    this.scalars++;
    if (first === QUOTE) this.#skipString();
    else if (first === MINUS || isDigit(first)) this.#skipNumber();
    else this.#skipKeyword();
  }

  end(): void {
    if (this.peek() !== undefined) this.#fail();
  }

  #skipName(): void {
    this.peek();
    this.nameStart = this.at;
    this.#skipString();
    this.#nameEnd = this.at;
    this.#expect(COLON);
  }

  #skipString(): void {
    this.#expect(QUOTE);
    const bytes = this.bytes;
    let at = this.at;
    this.#escaped = false;
    for (;;) {
      if (at >= bytes.length) this.#fail(at);
      const byte = bytes[at++]!;
      if (byte === QUOTE) break;
      if (byte < 0x20) this.#fail(at - 1);
      if (byte !== BACKSLASH) continue;
      this.#escaped = true;
      if (SIMPLE_ESCAPES.has(bytes[at]!)) at++;
      else if (bytes[at] === LOWER_U && /^[0-9a-f]{4}$/i.test(bytes.toString("latin1", at + 1, at + 5))) at += 5;
      else this.#fail(at);
    }
    this.at = at;
  }

  #skipNumber(): void {
    const { bytes, at: start } = this;
    if (bytes[this.at] === MINUS) this.at++;
    if (bytes[this.at] === ZERO) this.at++;
    else this.#skipDigits();
    if (bytes[this.at] === DOT) {
      this.at++;
      this.#skipDigits();
    }
    const hasExponent = (bytes[this.at]! | 0x20) === LOWER_E;
    if (hasExponent) {
      this.at += bytes[this.at + 1] === PLUS || bytes[this.at + 1] === MINUS ? 2 : 1;
      this.#skipDigits();
    }
    const mayOverflow = hasExponent || this.at - start > DIGITS_THAT_FIT_A_DOUBLE;
    if (mayOverflow && !Number.isFinite(Number(bytes.toString("latin1", start, this.at)))) {
      this.objection = "A number is too large for a double.";
    }
  }

  #skipDigits(): void {
    if (!isDigit(this.bytes[this.at])) this.#fail();
    while (isDigit(this.bytes[this.at])) this.at++;
  }

  #skipKeyword(): void {
    const word = KEYWORDS.get(this.bytes[this.at]!);
    if (!word || !this.#holds(word, this.at)) this.#fail();
    this.at += word.length;
  }

  #holds(expected: Buffer, at: number): boolean {
    for (let i = 0; i < expected.length; i++) if (this.bytes[at + i] !== expected[i]) return false;
    return true;
  }

  #expect(byte: number): void {
    if (this.peek() !== byte) this.#fail();
    this.at++;
  }

  #fail(at = this.at): never {
    throw badRequest(`The request body is not valid JSON, at byte ${at}.`);
  }
}

function isDigit(byte: number | undefined): boolean {
  return byte !== undefined && byte >= ZERO && byte <= NINE;
}

/** Parses a request body that is not a document. */
export function parseObject(body: Buffer): JsonObject {
  const reader = new JsonReader(body);
  const value = reader.value();
  reader.end();
  if (reader.objection) throw badRequest(reader.objection);
  if (!isObject(value)) throw badRequest("The request body must be a JSON object.");
  return value;
}
