import { parseExact, stringify } from "../json/exact.js";
import type { Select } from "../sql/ast.js";
import { compileSelect, documentAlias, type Selection } from "../sql/compile-select.js";
import { DOCUMENT_SLOT, type Evaluator, type Frame, JOINED_SLOT, Names, NOW_SLOT } from "../sql/names.js";
import type { Row } from "./paging.js";

/** An outermost query, compiled. It holds the row in hand, so it serves one request. */
export class Program {
  readonly selection: Selection;
  readonly distinct: boolean;
  readonly descending: readonly boolean[];
  readonly offset: number;
  readonly limit: number;
  readonly frame: Frame = [];
  /** Absent if the results are whole documents, which pass through as they are stored. */
  readonly #project: Evaluator | undefined;
  readonly #readsDocument: boolean;
  #row: Row | undefined;
  #text: string | undefined;

  constructor(select: Select, now: number) {
    const names = new Names();
    this.selection = compileSelect(select, names, true);
    this.distinct = select.distinct;
    this.descending = select.orderBy.map(({ descending }) => descending);
    this.offset = select.window?.offset ?? 0;
    this.limit = select.window?.limit ?? select.top ?? Infinity;
    const isWhole = select.projection.kind === "all" && select.sources.length === 1 && documentAlias(select);
    this.#project = isWhole && !this.distinct && !this.selection.grouping ? undefined : this.selection.projection();
    this.#readsDocument = names.readsDocument;
    this.frame[NOW_SLOT] = now;
    this.frame[JOINED_SLOT] = 0;
  }

  /** Whether it must see every row before it can give the first. */
  get isBlocking(): boolean {
    return this.distinct || this.descending.length > 0 || this.selection.grouping !== undefined;
  }

  /** Calls `visit` for each combination of a row with its joins that passes the filter. */
  scan(row: Row, visit: () => void): void {
    this.#row = row;
    this.frame[JOINED_SLOT] = 0;
    this.#text = this.#readsDocument ? row.text() : undefined;
    if (this.#text) this.frame[DOCUMENT_SLOT] = this.#project ? parseExact(this.#text) : JSON.parse(this.#text);
    this.selection.scan(this.frame, visit);
  }

  /** The result for the row or group in hand, as JSON; undefined if it has none. */
  result(): string | undefined {
    if (!this.#project) return this.#text ?? this.#row!.text();
    const value = this.#project(this.frame);
    return value === undefined ? undefined : stringify(value);
  }
}
