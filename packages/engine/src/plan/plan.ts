import { StructField, StructType } from "../types/data-type.js";
import type { Attribute, Resolved, SortOrder } from "./expression.js";
import type { FileSource } from "./file-source.js";

type Node<Kind extends string, Fields> = Readonly<{ kind: Kind; output: readonly Attribute[] } & Fields>;

/** An analyzed query: frozen plain data that knows nothing of what will run it. */
export type Plan =
  | Node<"rows", { rows: readonly string[] }>
  | Node<"range", { start: number; end: number; step: number }>
  | Node<"scan", { source: FileSource }>
  | Node<"project", { child: Plan; values: readonly Resolved[] }>
  | Node<"filter", { child: Plan; condition: Resolved }>
  | Node<"limit", { child: Plan; count: number }>
  | Node<"sort", { child: Plan; order: readonly SortOrder[]; global: boolean }>
  | Node<"repartition", { child: Plan; count: number; keys: readonly Resolved[] }>
  | Node<"coalesce", { child: Plan; count: number }>;

export type PlanOf<Kind extends Plan["kind"]> = Extract<Plan, { kind: Kind }>;

export function schemaOf(plan: Plan): StructType {
  return new StructType(plan.output.map(({ name, type, nullable }) => new StructField(name, type, nullable)));
}

/** Freezes a new node and whatever in it is not frozen yet. */
export function freeze<T>(node: T): T {
  if (typeof node === "object" && node !== null && !Object.isFrozen(node)) {
    Object.freeze(node);
    for (const part of Object.values(node)) freeze(part);
  }
  return node;
}
