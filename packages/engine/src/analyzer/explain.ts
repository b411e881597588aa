import { layoutOf } from "../plan/layout.js";
import type { Plan } from "../plan/plan.js";
import { describe, describeOrder } from "./describe.js";

/** The plan as a tree, last step first. `top` is a line to put above it. */
export function explainPlan(plan: Plan, top?: string): string {
  const lines = top === undefined ? [] : [top];
  for (let node: Plan | undefined = plan; node; node = "child" in node ? node.child : undefined)
    lines.push(label(node));
  const tree = lines.map((line, depth) => (depth === 0 ? line : `${"   ".repeat(depth - 1)}+- ${line}`));
  return [`== Plan (partitions: ${layoutOf(plan).partitions}) ==`, ...tree].join("\n");
}

function label(plan: Plan): string {
  const columns = `[${plan.output.map((attribute) => attribute.name).join(", ")}]`;
  switch (plan.kind) {
    case "rows":
      return `LocalRelation ${columns}, ${plan.rows.length} rows`;
    case "range":
      return `Range (${plan.start}, ${plan.end}, step=${plan.step})`;
    case "scan": {
      const { format, paths } = plan.source;
      return `FileScan ${format} ${columns}, ${paths.length === 1 ? paths[0] : `${paths.length} files`}`;
    }
    case "project": {
      const items = plan.values.map((value, index) => [describe(value), plan.output[index]!.name]);
      return `Project [${items.map(([text, name]) => (text === name ? name : `${text} AS ${name}`)).join(", ")}]`;
    }
    case "filter":
      return `Filter ${describe(plan.condition)}`;
    case "limit":
      return `Limit ${plan.count}`;
    case "sort":
      return `Sort [${plan.order.map(describeOrder).join(", ")}], ${plan.global ? "global" : "within partitions"}`;
    case "repartition":
      if (plan.keys.length === 0) return `Repartition roundrobin(${plan.count})`;
      return `Repartition hashpartitioning(${plan.keys.map(describe).join(", ")}, ${plan.count})`;
    case "coalesce":
      return `Coalesce ${plan.count}`;
  }
}
