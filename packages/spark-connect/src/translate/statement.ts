import { randomBytes } from "node:crypto";
import type { Attribute, Correlations, Plan, Resolved } from "@ursid/engine";
import type { Relation } from "../protocol/messages.js";
import { expressionSql, type Scope } from "../sql/expression.js";

/** A step's columns go by position, so users' names, which may repeat, appear only at the two ends of a plan. */
export const columnName = (position: number): string => `_${position}`;

export const selectList = (values: readonly string[]): string =>
  values.map((value, index) => `${value} AS ${columnName(index)}`).join(", ") || "1 AS present";

/** Even a view that serves one plan is the whole session's while it lasts, so actions side by side must share no name. */
export const newViewName = (): string => `ursid_${randomBytes(8).toString("hex")}`;

/** What one translation shares among its statements. */
export interface Translation {
  /** A name that is used nowhere else in the plan. */
  newName(): string;
  /** The node as a SELECT. */
  select(node: Plan, statement: Statement): string;
}

/** A step's input: how FROM names it, and its columns as SQL. */
export interface Input {
  readonly from: string;
  readonly columns: ReadonlyMap<number, string>;
}

// Spark's parser has stack for some hundred queries within each other, so a long chain is cut into statements.
const MAX_DEPTH = 16;

/**
 * A place in one text of Spark SQL. Steps that SQL cannot state are messages, which the text names as views. The
 * protocol's own steps would not do for all, since they have no `IN (SELECT ...)` and no `FILTER`.
 */
export class Statement {
  constructor(
    readonly translation: Translation,
    readonly views: Relation[] = [],
    readonly outer: ReadonlyMap<number, string> = new Map(),
    readonly depth = 0,
  ) {}

  /** The node as a statement of its own. */
  relation(node: Plan): Relation {
    const statement = new Statement(this.translation);
    return statement.finish(this.translation.select(node, statement));
  }

  finish(text: string): Relation {
    const { views } = this;
    return views.length === 0 ? { sql: { text } } : { withViews: { query: { sql: { text } }, views } };
  }

  /** A name by which this statement can read a relation. */
  view(input: Relation): string {
    const name = newViewName();
    this.views.push({ alias: { input, name } });
    return name;
  }

  /** The node as a query within this one. It may use the values in `given`. */
  nested(node: Plan, given: ReadonlyMap<number, string> = new Map()): string {
    const outer = new Map([...this.outer, ...given]);
    if (this.depth >= MAX_DEPTH && outer.size === 0) return `SELECT * FROM ${this.view(this.relation(node))}`;
    return this.translation.select(node, new Statement(this.translation, this.views, outer, this.depth + 1));
  }

  input(node: Plan, given?: ReadonlyMap<number, string>): Input {
    return this.named(`(${this.nested(node, given)})`, node.output);
  }

  /** Every table has its own name, since a subquery may read the very plan that encloses it. */
  named(table: string, output: readonly Attribute[]): Input {
    const name = this.translation.newName();
    const columns = new Map(output.map(({ id }, index) => [id, `${name}.${columnName(index)}`]));
    return { from: `${table} ${name}`, columns };
  }

  scope(...inputs: readonly Pick<Input, "columns">[]): Scope & { sql(value: Resolved): string } {
    const columns = new Map(inputs.flatMap((input) => [...input.columns]));
    const sql = (value: Resolved) => expressionSql(value, scope);
    const scope: Scope = {
      column: ({ id }) => columns.get(id)!,
      outer: (id) => this.outer.get(id)!,
      subquery: ({ form, plan, args, correlated }) => {
        const query = `(${this.nested(plan, correlationsSql(correlated, sql))})`;
        if (form === "scalar") return query;
        return form === "exists" ? `(EXISTS ${query})` : `((${args.map(sql).join(", ")}) IN ${query})`;
      },
    };
    return { ...scope, sql };
  }
}

export const correlationsSql = (correlated: Correlations, sql: (value: Resolved) => string): Map<number, string> =>
  new Map(correlated.map(({ id, value }) => [id, sql(value)]));
