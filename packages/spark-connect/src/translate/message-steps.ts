import type { Attribute, Plan, Resolved } from "@ursid/engine";
import type { Expression, Relation } from "../protocol/messages.js";
import { columnName, type Statement } from "./statement.js";

/** The step as a message, if SQL has no words for it. Its columns are its child's. */
export function messageStep(node: Extract<Plan, { child: Plan }>, statement: Statement): Relation | undefined {
  const { child } = node;
  const input = () => statement.relation(child);
  const columns = new Map(child.output.map(({ id }, index) => [id, columnName(index)]));
  const { sql } = statement.scope({ columns });
  const expression = (value: Resolved): Expression => ({ sql: { text: sql(value) } });
  switch (node.kind) {
    case "sample": {
      const { lower, upper, seed, withReplacement } = node;
      return { sample: { input: input(), lower, upper, seed, withReplacement } };
    }
    case "coalesce":
      return { spread: { input: input(), count: node.count, shuffle: false } };
    case "repartition": {
      const { count, keys } = node;
      if (keys.length === 0) return { spread: { input: input(), count, shuffle: true } };
      return { spreadBy: { input: input(), count, keys: keys.map(expression) } };
    }
    case "repartitionByRange": {
      const keys = node.order.map(
        ({ value, descending, nullsFirst }): Expression => ({
          order: { value: expression(value), direction: descending ? 2 : 1, nulls: nullsFirst ? 1 : 2 },
        }),
      );
      return { spreadBy: { input: input(), count: node.count, keys } };
    }
    case "distinct": {
      const keys = new Set(node.keys.map((key) => (key as Attribute).id));
      const isWhole = keys.size === node.output.length && node.output.every(({ id }) => keys.has(id));
      return isWhole || keys.size === 0 ? undefined : { distinct: { input: input(), keys: node.keys.map(sql) } };
    }
    default:
      return undefined;
  }
}
