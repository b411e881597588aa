import type { KeyDefinition } from "@ursid/partition-key";
import { identityFinder, keyLevels } from "../read/document-key.js";
import { isKeyValue, itemIdentity } from "../read/identity.js";
import { pathFinder } from "../read/pages/json-bytes.js";
import type { Page } from "../read/pages/page.js";
import type { Shape } from "../read/schema/shape.js";
import { ShapeBuilder } from "../read/schema/shape-builder.js";

interface DeleteMetadata {
  readonly operationType: string;
  readonly id?: string;
  readonly partitionKey?: Readonly<Record<string, unknown>>;
}

const [findCurrent, findPrevious, findMetadata] = ["current", "previous", "metadata"].map((name) => pathFinder([name]));
const LINE_END = Buffer.from("}\n");
const NO_BODY = Buffer.from("null");

/** Turns pages into lines `{"identity":TEXT,"order":NUMBER,"body":DOCUMENT}`. A delete has a null body. */
export class ChangeLog {
  /** The size of the documents so far. */
  bytes = 0;
  /** A delete did not say clearly enough which document it removed. */
  unclearDelete = false;
  /** A lone surrogate was replaced. */
  mended = false;
  #count = 0;
  readonly #shape: ShapeBuilder;
  readonly #levels: ReturnType<typeof keyLevels>;
  readonly #identityOf: ReturnType<typeof identityFinder>;

  constructor(key: KeyDefinition, earlier: Shape | undefined) {
    this.#shape = new ShapeBuilder(earlier);
    this.#levels = keyLevels(key);
    this.#identityOf = identityFinder(key);
  }

  get shape(): Shape {
    return this.#shape.shape;
  }

  /** The lines for a page of documents. */
  documents(page: Page): Buffer {
    return this.#lines(page, (document) => this.#upsert(document));
  }

  /** The lines for a page of the feed of all versions. */
  events(page: Page): Buffer {
    return this.#lines(page, (event) => {
      const metadata: DeleteMetadata = JSON.parse(String(findMetadata!(event, 0)));
      if (metadata.operationType !== "delete") return this.#upsert(findCurrent!(event, 0)!);
      const previous = findPrevious!(event, 0);
      const identity = previous?.includes('"id"') ? this.#identityOf(previous, 0) : this.#deleted(metadata);
      this.unclearDelete ||= identity === undefined;
      return identity === undefined ? [] : this.#line(identity, NO_BODY);
    });
  }

  /** Lines without bodies, for a page of documents of which only the id and key are wanted. */
  identities(page: Page): Buffer {
    return this.#lines(page, (document) => this.#line(this.#identityOf(document, 0), NO_BODY));
  }

  #lines(page: Page, linesOf: (item: Buffer) => Buffer[]): Buffer {
    this.mended = page.mendSurrogates() || this.mended;
    return Buffer.concat(Array.from({ length: page.count }, (_, index) => linesOf(page.bytes(index))).flat());
  }

  #upsert(document: Buffer): Buffer[] {
    this.bytes += this.#shape.add(document, 0);
    return this.#line(this.#identityOf(document, 0), document);
  }

  #line(identity: string, body: Buffer): Buffer[] {
    return [Buffer.from(`{"identity":${JSON.stringify(identity)},"order":${this.#count++},"body":`), body, LINE_END];
  }

  // The service's spelling of a nested path's name is not documented, so only plain ones are trusted.
  #deleted({ id, partitionKey = {} }: DeleteMetadata): string | undefined {
    const named = this.#levels.every((path) => path.length === 1 && Object.hasOwn(partitionKey, path[0]!));
    const only = this.#levels.length === 1 && Object.keys(partitionKey).length === 1;
    const values = only ? Object.values(partitionKey) : this.#levels.map(([name]) => partitionKey[name!]);
    return id !== undefined && (named || only) && values.every(isKeyValue) && !values.includes(null)
      ? itemIdentity(id, values)
      : undefined;
  }
}
