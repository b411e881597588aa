import { AnalysisError } from "../common/errors.js";
import {
  type Call,
  idsOf,
  mapOperands,
  newAttribute,
  operandsOf,
  type Resolved,
  rewrite,
  sameExpression,
} from "../plan/expression.js";
import { freeze, type Plan, type PlanOf } from "../plan/plan.js";
import { describe } from "./describe.js";
import { checkOperands, checkPlain, isAggregate } from "./placement.js";
import { callWith } from "./resolve-call.js";
import { type Carrier, carries } from "./scope.js";
import { carryFor } from "./steps.js";

type Aggregate = PlanOf<"aggregate">;
export type GroupingSets = readonly (readonly number[])[];

const MAX_SETS = 4096;
const positions = (count: number) => Array.from({ length: count }, (_, index) => index);

export const rollupSets = (count: number): number[][] =>
  positions(count + 1).map((dropped) => positions(count - dropped));

export function cubeSets(count: number): number[][] {
  if (2 ** count > MAX_SETS)
    throw new AnalysisError("INVALID_ARGUMENT", `A cube takes at most ${Math.log2(MAX_SETS)} columns, not ${count}.`);
  return positions(2 ** count).map((mask) => positions(count).filter((key) => (mask & (1 << key)) === 0));
}

/** The groups of a plan's rows, with no aggregate yet. */
export function group(child: Plan, given: readonly Resolved[], givenSets: GroupingSets | undefined): Aggregate {
  const keys = given.filter((key, index) => given.findIndex((other) => sameExpression(key, other)) === index);
  const positionOf = (index: number) => keys.findIndex((key) => sameExpression(key, given[index]!));
  const sets = givenSets?.map((set) => [...new Set(set.map(positionOf))]);
  const output = keys.map((key) => {
    checkPlain(key, "a grouping key");
    const column = key.kind === "attribute" ? key : newAttribute(describe(key), key.type, key.nullable);
    return sets ? { ...column, nullable: true } : column;
  });
  return freeze({ kind: "aggregate", child: carryFor(child, keys), keys, ...(sets && { sets }), values: [], output });
}

/**
 * Restates values over the groups, to which it adds the aggregates that they call. Columns in `above` are made by
 * later steps, and stay as they are.
 */
export function overGroups(node: Aggregate, values: readonly Resolved[], above: ReadonlySet<number>) {
  const [calls, output] = [[...node.values], [...node.output]];
  const restate = (part: Resolved): Resolved | undefined => {
    if (part.kind === "literal" || (part.kind === "attribute" && above.has(part.id))) return part;
    if (isAggregate(part)) {
      const known = calls.findIndex((call) => sameExpression(call, part));
      if (known >= 0) return output[node.keys.length + known];
      calls.push(checkAggregate(part as Call, node));
      output.push(newAttribute(describe(part), part.type, part.nullable));
      return output.at(-1);
    }
    const key = output[node.keys.findIndex((other) => sameExpression(other, part))];
    if (key || part.kind !== "attribute") return key;
    throw new AnalysisError(
      node.keys.length > 0 ? "MISSING_AGGREGATION" : "MISSING_GROUP_BY",
      `The column "${part.name}" is neither grouped by nor inside an aggregate. Group by it, or use first() or any_value().`,
    );
  };
  const restated = values.map((value) => rewrite(value, restate));
  const unchanged = calls.length === node.values.length;
  const plan: Aggregate = unchanged
    ? node
    : freeze({ ...node, child: carryFor(node.child, calls), values: calls, output });
  return { plan, values: node.sets ? restated.map(withNullKeys) : restated };
}

/** For a filter or a sort that follows an aggregate, and may name its keys' expressions or call more aggregates. */
export function overEarlierGroups(
  plan: Plan,
  values: readonly Resolved[],
): { plan: Plan; values: readonly Resolved[] } {
  const chain: Carrier[] = [];
  let node = plan;
  for (; carries(node); node = node.child) chain.push(node);
  if (node.kind !== "aggregate") return { plan, values };
  const grouped = overGroups(node, values, idsOf([...chain, node].flatMap(({ output }) => output)));
  if (grouped.plan === node) return { plan, values: grouped.values };
  const rebuilt = chain.reduceRight<Plan>((child, step) => {
    const output =
      step.kind === "project" ? step.output : [...child.output, ...step.output.slice(step.child.output.length)];
    return freeze({ ...step, child, output });
  }, grouped.plan);
  return { plan: rebuilt, values: grouped.values };
}

export const isGrouping = (value: Resolved): value is Call =>
  value.kind === "call" && (value.name === "grouping" || value.name === "grouping_id");

function checkAggregate(call: Call, { keys, sets }: Aggregate): Call {
  checkOperands(call, "an aggregate");
  if (!isGrouping(call as Resolved)) return call;
  if (!sets)
    throw new AnalysisError("UNSUPPORTED_GROUPING_EXPRESSION", `${call.name} needs a rollup, a cube or grouping sets.`);
  const { name, args } = call;
  if (name === "grouping" && keys.some((key) => sameExpression(key, args[0]!))) return call;
  const allKeys = args.length === keys.length && args.every((arg, index) => sameExpression(arg, keys[index]!));
  if (name === "grouping_id" && (args.length === 0 || allKeys)) return call;
  throw new AnalysisError(
    name === "grouping" ? "GROUPING_COLUMN_MISMATCH" : "GROUPING_ID_COLUMN_MISMATCH",
    `${describe(call)} does not match the grouping keys, which are ${keys.map(describe).join(", ")}.`,
  );
}

// A subtotal's keys are null, so what was computed from them as they were may now be null too.
function withNullKeys(original: Resolved): Resolved {
  const value = mapOperands(original, withNullKeys);
  if (value.nullable || !operandsOf(value).some(({ nullable }) => nullable)) return value;
  if (value.kind === "call") return { ...value, nullable: callWith(value.name, ...value.args).nullable };
  return value.kind === "cast" || value.kind === "field" ? { ...value, nullable: true } : value;
}
