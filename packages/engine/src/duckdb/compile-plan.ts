import { type Attribute, attributesOf, type Resolved, type SortOrder } from "../plan/expression.js";
import { layoutOf } from "../plan/layout.js";
import { mergeProjects } from "../plan/merge-projects.js";
import type { Plan, PlanOf } from "../plan/plan.js";
import { sortKey } from "../sql/sort-key.js";
import { columnId, expressionCompiler } from "./compile-expression.js";
import { compileSource, selectList } from "./compile-source.js";

// A plan becomes one chain of steps. With several partitions, each row carries its partition's number in `part`,
// and the rows of one partition keep their order while partitions interleave. DuckDB preserves the order of rows
// through projections and filters, and `row_number() OVER ()` carries it through a sort.
const ROW_ORDER = "row_number() OVER ()";

export interface Query {
  readonly sql: string;
  /** Rows to load into the table of local rows first. */
  readonly rows?: readonly string[] | undefined;
  /** The columns of all the steps together. */
  readonly width?: number;
  /** It holds no more than a chunk of rows at a time, so it has nothing to spill. */
  readonly streams?: boolean;
}

/** The plan's rows, partition after partition. */
export function compileCollect(plan: Plan): Query {
  const order = byPartition(plan);
  const query = compile(plan, plan.output, (last, columns) => `SELECT ${selectList(columns)} FROM ${last}${order}`);
  return { ...query, streams: order === "" && streams(plan) };
}

export function compileCount(plan: Plan): Query {
  return { ...compile(plan, [], (last) => `SELECT count(*) FROM ${last}`), streams: streams(plan) };
}

/**
 * The partition number and then the plan's columns, with at most `waveSize` partitions interleaved at a time.
 * A last column numbers the rows, only to make DuckDB produce them on one thread: its parallel stream ignores
 * back-pressure when a scan's batches are a chunk or two, so it would buffer a whole file of wide rows.
 */
export function compileWrite(plan: Plan, waveSize: number): Query {
  const { partitions } = layoutOf(plan);
  const order = partitions > waveSize ? ` ORDER BY part // ${waveSize}, ${ROW_ORDER}` : "";
  const query = compile(
    plan,
    plan.output,
    (last, columns) => `SELECT ${partitionOf(partitions)}, ${columns.join(", ")}, ${ROW_ORDER} FROM ${last}${order}`,
  );
  return { ...query, streams: order === "" && streams(plan) };
}

function streams(plan: Plan): boolean {
  if (!("child" in plan)) return true;
  const keepsOrder = (plan.kind === "limit" || plan.kind === "coalesce") && layoutOf(plan.child).partitions === 1;
  return (keepsOrder || ["project", "filter", "repartition"].includes(plan.kind)) && streams(plan.child);
}

const partitionOf = (partitions: number) => (partitions > 1 ? "part" : "CAST(0 AS INTEGER)");
const byPartition = (plan: Plan) => (layoutOf(plan).partitions > 1 ? ` ORDER BY part, ${ROW_ORDER}` : "");

function compile(plan: Plan, wanted: readonly Attribute[], finish: (last: string, columns: string[]) => string): Query {
  const steps: string[] = [];
  let rows: readonly string[] | undefined;
  let width = 0;

  // Each step yields only the columns that later ones need, so a scan parses no more than it must.
  function add(step: Plan, needed: ReadonlySet<Attribute>): string {
    const node = step.kind === "project" ? mergeProjects(step) : step;
    const columns = [...new Set(node.output)].filter((attribute) => needed.has(attribute));
    width += columns.length;
    if (node.kind === "rows") rows = node.rows;
    const sql =
      "child" in node
        ? compileStep(node, columns, add(node.child, inputsOf(node, columns)))
        : compileSource(node, columns);
    steps.push(`s${steps.length} AS NOT MATERIALIZED (${sql})`);
    return `s${steps.length - 1}`;
  }

  const last = add(plan, new Set(wanted));
  return { sql: `WITH ${steps.join(",\n")}\n${finish(last, wanted.map(columnId))}`, rows, width };
}

type Step = Extract<Plan, { child: Plan }>;

function definitionOf(node: PlanOf<"project">, column: Attribute): Resolved {
  return node.values[node.output.indexOf(column)]!;
}

function inputsOf(node: Step, columns: readonly Attribute[]): Set<Attribute> {
  const values: Resolved[] =
    node.kind === "project" ? columns.map((column) => definitionOf(node, column)) : [...columns];
  if (node.kind === "filter") values.push(node.condition);
  if (node.kind === "sort") values.push(...node.order.map(({ value }) => value));
  if (node.kind === "repartition") values.push(...node.keys);
  return attributesOf(values);
}

function compileStep(node: Step, columns: readonly Attribute[], from: string): string {
  const before = layoutOf(node.child).partitions;
  const expression = expressionCompiler(partitionOf(before));
  const select = (partition: string | undefined, items = columns.map(columnId)) =>
    `SELECT ${selectList(partition === undefined ? items : [...items, `CAST(${partition} AS INTEGER) AS part`])} FROM ${from}`;
  const same = before > 1 ? "part" : undefined;
  const orderBy = ({ value, descending, nullsFirst }: SortOrder) =>
    `${sortKey(expression(value), value.type)} ${descending ? "DESC" : "ASC"} NULLS ${nullsFirst ? "FIRST" : "LAST"}`;
  switch (node.kind) {
    case "project":
      return select(
        same,
        columns.map((column) => `${expression(definitionOf(node, column))} AS ${columnId(column)}`),
      );
    case "filter":
      return `${select(same)} WHERE ${expression(node.condition)}`;
    case "limit":
      return `${select(undefined)}${byPartition(node.child)} LIMIT ${node.count}`;
    case "sort": {
      const keys = node.order.map(orderBy).join(", ");
      return node.global ? `${select(undefined)} ORDER BY ${keys}` : `${select(same)} ORDER BY ${keys}, ${ROW_ORDER}`;
    }
    case "repartition": {
      const spread = node.keys.length === 0 ? `(${ROW_ORDER} - 1)` : `hash(${node.keys.map(expression).join(", ")})`;
      return select(node.count > 1 ? `${spread} % ${node.count}` : undefined);
    }
    case "coalesce": {
      if (node.count >= before) return select(same);
      const merged = node.count > 1 ? `CAST(part AS BIGINT) * ${node.count} // ${before}` : undefined;
      return `${select(merged)} ORDER BY ${from}.part, ${ROW_ORDER}`;
    }
  }
}
