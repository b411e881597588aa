import { parseObject } from "../json/reader.js";
import { isObject, type JsonObject, valueAt } from "../json/values.js";
import { LIMITS } from "../protocol/limits.js";
import { badRequest } from "../protocol/service-error.js";
import { parseSelect, type Select } from "./parse.js";

/** A document or other resource that a query reads. */
export interface Row {
  /** Rises through a feed. A continuation is a position, so it holds good on both children of a split. */
  readonly position: number;
  readonly bytes: number;
  /** Its JSON text, made only when needed. */
  text(): string;
}

export interface Paging {
  /** The position after which the page starts. */
  readonly after: number;
  readonly maxItems: number;
}

export interface Page {
  /** JSON text. */
  readonly rows: readonly string[];
  readonly continuation?: number;
  readonly scannedBytes: number;
}

/** All that the routes know of SQL. */
export class Query {
  /** What reading a feed amounts to. */
  static readonly ALL = new Query({ projection: "all", where: [], tail: "FROM c" });
  readonly #select: Select;

  private constructor(select: Select) {
    this.#select = select;
  }

  static fromBody(body: Buffer): Query {
    const { query, parameters } = parseObject(body);
    const list = parameters ?? [];
    if (typeof query !== "string" || !Array.isArray(list) || !list.every((item) => typeof item?.name === "string")) {
      throw badRequest('A query must look like {"query":"SELECT ...","parameters":[{"name":"@p","value":1}]}.');
    }
    if (Buffer.byteLength(query) > LIMITS.queryBytes) {
      throw badRequest(`The query is over the limit of ${LIMITS.queryBytes} bytes.`);
    }
    return new Query(parseSelect(query, new Map(list.map(({ name, value }) => [name, value]))));
  }

  /** Whether the client has to combine the answers of several ranges by a plan. */
  get needsPlan(): boolean {
    return this.#select.projection !== "all";
  }

  /** The `queryInfo` of its plan. */
  describe(): JsonObject {
    const counts = this.#select.projection === "count";
    if (this.needsPlan && !counts) throw badRequest("A query that a plan has rewritten must be sent to one range.");
    return {
      distinctType: "None",
      top: null,
      offset: null,
      limit: null,
      dCountInfo: null,
      orderBy: [],
      orderByExpressions: [],
      groupByExpressions: [],
      groupByAliases: [],
      aggregates: counts ? ["Count"] : [],
      groupByAliasToAggregateType: {},
      rewrittenQuery: counts ? `SELECT VALUE [{"item": COUNT(1)}] ${this.#select.tail}` : "",
      hasSelectValue: counts,
      hasNonStreamingOrderBy: false,
    };
  }

  /** The scalar that every result has at a path; undefined if the query does not fix one. */
  fixedValueAt(path: readonly string[]): string | number | boolean | null | undefined {
    const value = this.#select.where.find((equality) => isEqual(equality.path, path))?.value;
    return typeof value === "object" && value !== null ? undefined : (value as string | number | boolean | null);
  }

  /** Runs over rows that begin at the start of the page. */
  run(source: Iterable<Row>, maxItems: number): Page {
    const { projection, where } = this.#select;
    const rows: string[] = [];
    let count = 0;
    let scannedBytes = 0;
    let pageBytes = 0;
    let position = 0;
    for (const row of source) {
      const text = projection === "all" || where.length > 0 ? row.text() : "";
      if (this.#matches(text)) {
        count++;
        if (projection === "all") {
          pageBytes += Buffer.byteLength(text) + 1;
          const isFull = rows.length === maxItems || (rows.length > 0 && pageBytes > LIMITS.responseBytes);
          if (isFull) return { rows, continuation: position, scannedBytes };
          rows.push(text);
        }
      }
      scannedBytes += row.bytes;
      position = row.position;
    }
    if (projection !== "all") rows.push(projection === "count" ? `${count}` : `[{"item":${count}}]`);
    return { rows, scannedBytes };
  }

  #matches(text: string): boolean {
    const { where } = this.#select;
    if (where.length === 0) return true;
    const document: unknown = JSON.parse(text);
    return where.every(({ path, value }) => value !== undefined && isEqual(valueAt(document, path), value));
  }
}

function isEqual(a: unknown, b: unknown): boolean {
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && a.every((item, i) => isEqual(item, b[i]));
  if (!isObject(a) || !isObject(b)) return a === b;
  const names = Object.keys(a);
  return names.length === Object.keys(b).length && names.every((name) => isEqual(a[name], valueAt(b, [name])));
}
