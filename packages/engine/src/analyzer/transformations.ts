import { AnalysisError } from "../common/errors.js";
import { matchName } from "../common/text.js";
import { MAX_PARTITIONS } from "../options/settings.js";
import {
  type Attribute,
  attributesOf,
  type Expression,
  type Named,
  newAttribute,
  type Resolved,
} from "../plan/expression.js";
import { freeze, type Plan } from "../plan/plan.js";
import { BOOLEAN } from "../types/atomic.js";
import { describe } from "./describe.js";
import { castTo, resolve, resolveKey, resolveNamed, resolveOrder } from "./resolve-expression.js";
import { type Scope, splitName } from "./resolve-name.js";

const keep = (attribute: Attribute): Named => ({ name: attribute.name, value: attribute });

export function project(child: Plan, columns: readonly Named[]): Plan {
  const output = columns.map(({ name, value }) =>
    value.kind === "attribute" && value.name === name ? value : newAttribute(name, value.type, value.nullable),
  );
  return freeze({ kind: "project", child, values: columns.map((column) => column.value), output });
}

export function select(child: Plan, expressions: readonly Expression[]): Plan {
  return project(
    child,
    expressions.flatMap((expression) => resolveNamed(expression, [child.output])),
  );
}

export function withColumn(child: Plan, name: string, expression: Expression): Plan {
  const column = { name, value: resolve(expression, [child.output]) };
  const replaced = matchName(child.output, name);
  const columns = child.output.map((attribute) => (replaced.includes(attribute) ? column : keep(attribute)));
  return project(child, replaced.length > 0 ? columns : [...columns, column]);
}

/** As in Spark, a name that is not there drops nothing. */
export function drop(child: Plan, columns: readonly (string | Expression)[]): Plan {
  const dropped = columns.flatMap((column) => {
    if (typeof column === "string") return matchName(child.output, column);
    if (column.kind === "attribute") return [column];
    const parts = column.kind === "column" ? splitName(column.name) : [];
    if (parts.length === 1) return matchName(child.output, parts[0]!);
    throw new AnalysisError("INVALID_ARGUMENT", "drop takes whole columns, not expressions or nested fields.");
  });
  return project(child, child.output.filter((attribute) => !dropped.includes(attribute)).map(keep));
}

export function filter(plan: Plan, expression: Expression): Plan {
  const value = resolve(expression, reachable(plan));
  if (value.type.kind !== "boolean" && value.type.kind !== "void") {
    throw new AnalysisError(
      "DATATYPE_MISMATCH",
      `A filter must be a boolean, but ${describe(value)} is ${value.type}.`,
    );
  }
  const condition = castTo(value, BOOLEAN, "implicit");
  return using(plan, [condition], (child) => ({ kind: "filter", child, condition, output: child.output }));
}

export function sort(plan: Plan, expressions: readonly Expression[], global: boolean): Plan {
  if (expressions.length === 0) throw new AnalysisError("INVALID_ARGUMENT", "Name at least one column to sort by.");
  const order = expressions.map((expression) => resolveOrder(expression, reachable(plan)));
  return using(
    plan,
    order.map(({ value }) => value),
    (child) => ({ kind: "sort", child, order, global, output: child.output }),
  );
}

export function limit(child: Plan, count: number): Plan {
  checkCount("limit", count, 0, Number.MAX_SAFE_INTEGER);
  return freeze({ kind: "limit", child, count, output: child.output });
}

export function repartition(child: Plan, count: number, expressions: readonly Expression[]): Plan {
  checkCount("repartition", count, 1, MAX_PARTITIONS);
  const keys = expressions.map((expression) => resolveKey(expression, [child.output]));
  return freeze({ kind: "repartition", child, count, keys, output: child.output });
}

export function coalesce(child: Plan, count: number): Plan {
  checkCount("coalesce", count, 1, MAX_PARTITIONS);
  return freeze({ kind: "coalesce", child, count, output: child.output });
}

export function checkCount(method: string, count: number, min: number, max: number): void {
  if (Number.isInteger(count) && count >= min && count <= max) return;
  throw new AnalysisError("INVALID_ARGUMENT", `${method} needs a whole number from ${min} to ${max}, not ${count}.`);
}

/** Spark lets a filter or a sort use a column that an earlier `select` or `drop` left behind. */
function reachable(plan: Plan): Scope {
  const scope = [plan.output];
  for (let node = plan; "child" in node; node = node.child) scope.push(node.child.output);
  return scope;
}

/** Adds a step, carrying up to it any left-behind column that it needs, and dropping that again afterwards. */
function using(plan: Plan, values: readonly Resolved[], step: (child: Plan) => Plan): Plan {
  const child = carry(plan, [...attributesOf(values)]);
  const result = freeze(step(child));
  return child === plan ? result : project(result, plan.output.map(keep));
}

function carry(plan: Plan, wanted: readonly Attribute[]): Plan {
  const missing = wanted.filter((attribute) => !plan.output.includes(attribute));
  if (missing.length === 0 || !("child" in plan)) return plan;
  const child = carry(plan.child, missing);
  if (plan.kind !== "project") return { ...plan, child, output: child.output };
  return { ...plan, child, values: [...plan.values, ...missing], output: [...plan.output, ...missing] };
}
