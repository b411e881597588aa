import { JsonReader, OBJECT } from "../json/reader.js";
import { valueAt } from "../json/values.js";
import { SYSTEM_PROPERTIES } from "../model/definition.js";
import type { KeyScheme } from "../model/key-scheme.js";

/** A document from a request, not yet checked. */
export interface IncomingDocument {
  /** Its text without system properties, often a view of the request's body. */
  readonly body: Buffer;
  readonly id: unknown;
  /** What it has at each key path. */
  readonly keyValues: readonly unknown[];
  readonly scalars: number;
  /** Why it cannot be stored. */
  readonly objection: string | undefined;
}

const ID = SYSTEM_PROPERTIES.length;

/** Takes what the service needs from the documents of one container, in a single pass over each. */
export class DocumentReader {
  static readonly #readers = new WeakMap<KeyScheme, DocumentReader>();
  /** The top-level names to look out for: the system properties, `id`, and the start of each key path. */
  readonly #names: readonly Buffer[];
  readonly #levels: readonly { readonly name: number; readonly rest: readonly string[] }[];

  static of(keys: KeyScheme): DocumentReader {
    const readers = DocumentReader.#readers;
    return readers.get(keys) ?? readers.set(keys, new DocumentReader(keys)).get(keys)!;
  }

  private constructor({ paths }: KeyScheme) {
    const names = [...new Set([...SYSTEM_PROPERTIES, "id", ...paths.map((path) => path[0]!)])];
    this.#names = names.map((name) => Buffer.from(name));
    this.#levels = paths.map(([first, ...rest]) => ({ name: names.indexOf(first!), rest }));
  }

  /** Reads a text that holds one value and no more. */
  readWhole(bytes: Buffer): IncomingDocument | undefined {
    const json = new JsonReader(bytes);
    const document = this.read(json);
    json.end();
    return document;
  }

  /** Reads the next value; undefined if it is not an object. */
  read(json: JsonReader): IncomingDocument | undefined {
    if (json.peek() !== OBJECT) {
      json.skip();
      return undefined;
    }
    const start = json.at;
    const found: unknown[] = new Array(this.#names.length);
    let hasSystemProperty = false;
    json.scalars = 0;
    json.objection = undefined;
    for (let more = json.open(OBJECT); more; more = json.next(OBJECT)) {
      const name = json.name(this.#names);
      if (name >= ID) found[name] = json.value(1);
      else json.skip(1);
      if (isSystemProperty(name)) hasSystemProperty = true;
    }
    const body = hasSystemProperty ? this.#rereadUserProperties(json, start) : json.bytes.subarray(start, json.at);
    const keyValues = this.#levels.map(({ name, rest }) => valueAt(found[name], rest));
    return { body, id: found[ID], keyValues, scalars: json.scalars, objection: json.objection };
  }

  #rereadUserProperties(json: JsonReader, start: number): Buffer {
    const kept: string[] = [];
    json.at = start;
    json.scalars = 0;
    for (let more = json.open(OBJECT); more; more = json.next(OBJECT)) {
      const name = json.name(this.#names);
      const { nameStart, scalars } = json;
      json.skip(1);
      if (isSystemProperty(name)) json.scalars = scalars;
      else kept.push(json.bytes.toString("utf8", nameStart, json.at));
    }
    return Buffer.from(`{${kept.join(",")}}`);
  }
}

function isSystemProperty(name: number): boolean {
  return name >= 0 && name < ID;
}
