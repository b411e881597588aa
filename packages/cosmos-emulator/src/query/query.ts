import { parseObject } from "../json/reader.js";
import { badRequest } from "../protocol/service-error.js";
import type { Select } from "../sql/ast.js";
import { parseQuery } from "../sql/parse-select.js";
import { Tokens } from "../sql/tokens.js";
import type { Page, Paging, Row } from "./paging.js";
import { Program } from "./program.js";
import { type Shelf, sortedPage } from "./sorted-page.js";
import { streamedPage } from "./streamed-page.js";

/** What a query without FROM reads. */
const ONE_ROW: Row = { position: 1, bytes: 0, text: () => "{}" };

/** A query that has been parsed and checked. `now` is the time in epoch milliseconds. */
export class Query {
  readonly select: Select;
  readonly #program: Program;

  constructor(sql: string, now: number, parameters?: ReadonlyMap<string, unknown>) {
    this.select = parseQuery(new Tokens(sql, parameters));
    this.#program = new Program(this.select, now);
  }

  static fromBody(body: Buffer, now: number): Query {
    const { query, parameters } = parseObject(body);
    const list = parameters ?? [];
    if (typeof query !== "string" || !Array.isArray(list) || !list.every((item) => typeof item?.name === "string")) {
      throw badRequest('A query must look like {"query":"SELECT ...","parameters":[{"name":"@p","value":1}]}.');
    }
    return new Query(query, now, new Map(list.map(({ name, value }) => [name, value])));
  }

  get readsRows(): boolean {
    return this.select.sources.length > 0;
  }

  run(rowsAfter: (position: number) => Iterable<Row>, paging: Paging, shelf?: Shelf): Page {
    const source = this.readsRows ? rowsAfter : () => [ONE_ROW];
    const program = this.#program;
    return program.isBlocking ? sortedPage(program, source(0), paging, shelf) : streamedPage(program, source, paging);
  }
}
