import { explainPlan } from "../analyzer/explain.js";
import { resolveName } from "../analyzer/resolve-name.js";
import * as transform from "../analyzer/transformations.js";
import { Column, type ColumnOrName, call, checkName, reference } from "../columns/column.js";
import { AnalysisError, UnsupportedError } from "../common/errors.js";
import type { Expression } from "../plan/expression.js";
import { type Plan, schemaOf } from "../plan/plan.js";
import type { StructType } from "../types/data-type.js";
import { treeString } from "../types/tree-string.js";
import { checkNamesAreUnique } from "../types/unique-names.js";
import type { SessionContext } from "./context.js";
import { tableText } from "./table-text.js";
import { DataFrameWriter } from "./writer.js";

/** A collected row, by column name. */
export type Row = Record<string, unknown>;

/** Columns or names, one by one or in an array. */
export type Columns = (ColumnOrName | readonly ColumnOrName[])[];

const references = (columns: Columns) => columns.flat().map(reference);

/**
 * An immutable table. A transformation checks its names and types at once and returns a new frame; only the
 * methods that return a promise read any data.
 */
export class DataFrame {
  /** @internal */
  private readonly context: SessionContext;
  /** @internal */
  private readonly plan: Plan;

  /** @internal */
  constructor(context: SessionContext, plan: Plan) {
    this.context = context;
    this.plan = plan;
  }

  /** The columns' names and types. */
  get schema(): StructType {
    return schemaOf(this.plan);
  }

  /** The columns' names. */
  get columns(): string[] {
    return this.plan.output.map((attribute) => attribute.name);
  }

  /** A new writer of this frame. */
  get write(): DataFrameWriter {
    return new DataFrameWriter(this.context, this.plan);
  }

  /** A column of this very frame. Unlike the function `col`, it checks the name at once. */
  col(name: string): Column {
    if (checkName(name).endsWith("*")) return new Column(reference(name));
    const value = resolveName(name, [this.plan.output]);
    return new Column(value.kind === "attribute" ? value : reference(name));
  }

  /** A frame of these columns. `"*"` is every column, and `"s.*"` every field of a struct. */
  select(...columns: Columns): DataFrame {
    return this.next(transform.select(this.plan, references(columns)));
  }

  /** Adds a column at the end, or replaces the one with that name where it stands. */
  withColumn(name: string, column: Column): DataFrame {
    return this.next(transform.withColumn(this.plan, checkName(name), expressionOf(column, "withColumn")));
  }

  /** Keeps the rows where the condition is true, not false or null. */
  filter(condition: Column): DataFrame {
    if (typeof condition === "string")
      throw new UnsupportedError('A filter cannot be SQL text. Use a column, such as col("n").gt(0).');
    return this.next(transform.filter(this.plan, expressionOf(condition, "filter")));
  }

  /** The same as `filter`. */
  where(condition: Column): DataFrame {
    return this.filter(condition);
  }

  /** Removes columns. A name that is not there is passed over. */
  drop(...columns: Columns): DataFrame {
    return this.next(
      transform.drop(
        this.plan,
        columns.flat().map((column) => (typeof column === "string" ? column : reference(column))),
      ),
    );
  }

  /** The first rows, in one partition. */
  limit(count: number): DataFrame {
    return this.next(transform.limit(this.plan, count));
  }

  /** Sorts all the rows into one partition: upward with nulls first, unless a column says otherwise. */
  orderBy(...columns: Columns): DataFrame {
    return this.next(transform.sort(this.plan, references(columns), true));
  }

  /** The same as `orderBy`. */
  sort(...columns: Columns): DataFrame {
    return this.orderBy(...columns);
  }

  /** Sorts each partition by itself. Equal rows keep their order. */
  sortWithinPartitions(...columns: Columns): DataFrame {
    return this.next(transform.sort(this.plan, references(columns), false));
  }

  /** Makes `count` partitions. Rows that agree on the columns share one; with no columns, rows are dealt out in turn. */
  repartition(count: number, ...columns: Columns): DataFrame;
  /** Makes `spark.sql.shuffle.partitions` partitions. Rows that agree on the columns share one. */
  repartition(...columns: Columns): DataFrame;
  repartition(...args: (number | Columns[number])[]): DataFrame {
    const { settings, parallelism } = this.context;
    const count =
      typeof args[0] === "number"
        ? (args.shift() as number)
        : (settings["spark.sql.shuffle.partitions"] ?? parallelism);
    return this.next(transform.repartition(this.plan, count, references(args as Columns)));
  }

  /** Joins neighbouring partitions until there are at most `count`. */
  coalesce(count: number): DataFrame {
    return this.next(transform.coalesce(this.plan, count));
  }

  /**
   * All the rows as plain objects, partition after partition. A long or a decimal is a `number` where that is exact,
   * and otherwise a `bigint` or a string. Dates and timestamps are `Date`s, binary is a `Uint8Array`, and a map is an
   * object if its keys are strings and a `Map` if not.
   */
  async collect<T extends object = Row>(): Promise<T[]> {
    const names = this.columns;
    checkNamesAreUnique(this.schema);
    const rows = await (await this.context.backend()).collect(this.plan);
    return rows.map((row) => Object.fromEntries(names.map((name, index) => [name, row[index]])) as T);
  }

  /** The number of rows. */
  async count(): Promise<number> {
    return (await this.context.backend()).count(this.plan);
  }

  /** Prints the first rows as a table. `truncate` is the widest cell: true means 20, and false no limit. */
  async show(count = 20, truncate: boolean | number = true): Promise<void> {
    const width = truncate === true ? 20 : Number(truncate);
    for (const number of [count, width]) transform.checkCount("show", number, 0, 2 ** 31);
    const shown = this.limit(count + 1).select(
      this.plan.output.map((attribute) => call("display", new Column(attribute))),
    );
    const rows = (await (await this.context.backend()).collect(shown.plan)) as (string | null)[][];
    const more = rows.length > count ? `only showing top ${count} ${count === 1 ? "row" : "rows"}` : "";
    console.log(`${tableText(this.columns, rows.slice(0, count), width)}\n${more}`);
  }

  /** Prints the schema as a tree. */
  printSchema(): void {
    console.log(treeString(this.schema));
  }

  /** Prints the plan. For what a format adds to it, see `df.write.explain()`. */
  explain(): void {
    console.log(explainPlan(this.plan));
  }

  /** @internal */
  private next(plan: Plan): DataFrame {
    return new DataFrame(this.context, plan);
  }
}

function expressionOf(column: Column, method: string): Expression {
  if (column instanceof Column) return column.expression;
  throw new AnalysisError(
    "INVALID_ARGUMENT",
    `${method} needs a Column. Use col() for a name, or lit() for a constant.`,
  );
}
