import {
  freeze,
  isStreamNode,
  newAttribute,
  type Plan,
  type PlanOf,
  type StructType,
  UnsupportedError,
} from "@ursid/engine";
import { encodeRows } from "../arrow/encode-rows.js";
import type { Relation } from "../protocol/messages.js";
import { cast, identifier } from "../sql/text.js";
import { fromArrow } from "../sql/values.js";
import { columnName, type Statement, selectList } from "./statement.js";

/** Rows that the cluster can read, as a plan holds them. */
export class RemoteTable {
  // Private, so that printing a frame shows no option.
  readonly #relation: Relation;

  constructor(
    relation: Relation,
    readonly schema: StructType,
    readonly description: string,
  ) {
    this.#relation = relation;
  }

  get relation(): Relation {
    return this.#relation;
  }

  /** What a local session meets when it is handed a frame of a cluster's. */
  planScan(): never {
    throw new UnsupportedError(`${this.description} is on a cluster, so a local session cannot read it.`);
  }

  node(format: string): Plan {
    const output = this.schema.fields.map(({ name, dataType, nullable }) => newAttribute(name, dataType, nullable));
    return freeze({ kind: "source", format, description: this.description, data: this, output });
  }
}

export function sourceSql(node: PlanOf<"source">, statement: Statement, streaming: boolean): string {
  if (isStreamNode(node) && !streaming) node.data.planScan();
  const table = isStreamNode(node) ? node.data.table : node.data;
  if (!(table instanceof RemoteTable)) {
    throw new UnsupportedError(`${node.format} ${node.description} is read by JavaScript, which a cluster cannot run.`);
  }
  const columns = table.schema.fields.map(({ name }) => identifier(name));
  return `SELECT ${selectList(columns)} FROM ${statement.view(table.relation)}`;
}

// Encoding is the dear part of an action on local rows.
const encoded = new WeakMap<Plan, Uint8Array>();

export function rowsSql(node: PlanOf<"rows">, statement: Statement): string {
  const { rows, output } = node;
  if (rows.length === 0 || output.length === 0)
    return `SELECT ${selectList(output.map(({ type }) => cast("NULL", type)))} FROM range(${rows.length})`;
  const columns = output.map(({ type }, index) => ({ name: columnName(index), type }));
  const arrow = encoded.get(node) ?? encodeRows(rows, columns);
  encoded.set(node, arrow);
  const values = columns.map(({ name, type }) => fromArrow(name, type));
  return `SELECT ${selectList(values)} FROM ${statement.view({ rows: { arrow } })}`;
}

export function valuesSql({ rows, output }: PlanOf<"values">, statement: Statement): string {
  const { sql } = statement.scope();
  if (rows.length === 1) return `SELECT ${selectList(rows[0]!.map(sql))}`;
  // With one more value, a row of one struct is not taken for a row of its fields.
  const tuples = rows.map((row) => `(${[...row.map(sql), "0"].join(", ")})`);
  return `SELECT ${selectList(output.map((_, index) => `col${index + 1}`))} FROM VALUES ${tuples.join(", ")}`;
}
