import {
  type Attribute,
  type Call,
  mapOperands,
  type Named,
  newAttribute,
  partsOf,
  type Resolved,
  rewrite,
  sameExpression,
} from "../plan/expression.js";
import { addedBy, freeze, type Plan, type PlanOf } from "../plan/plan.js";
import { describe } from "./describe.js";
import { checkOperands, checkPlain, isGenerated } from "./placement.js";
import { fieldsOf } from "./resolve-named.js";

/** A plan, and values over its columns. */
export interface Lifted {
  readonly plan: Plan;
  readonly values: readonly Resolved[];
}

const isWindow = (part: Resolved) => part.kind === "window";

/** Moves window calls to steps of their own, and leaves their columns in their place. */
export function liftWindows({ plan, values }: Lifted): Lifted {
  if (!values.some((value) => value.kind !== "attribute" && partsOf(value).some(isWindow))) return { plan, values };
  const calls: Resolved[] = [];
  const added: Attribute[] = [];
  const lift = (part: Resolved): Resolved | undefined => {
    if (!isWindow(part)) return undefined;
    // One that holds another waits for the next step.
    if (partsOf(part).slice(1).some(isWindow)) return mapOperands(part, (operand) => rewrite(operand, lift));
    checkOperands(part, "a window");
    const known = added[calls.findIndex((call) => sameExpression(call, part))];
    if (known) return known;
    calls.push(part);
    added.push(newAttribute(describe(part), part.type, part.nullable));
    return added.at(-1);
  };
  const lifted = values.map((value) => rewrite(value, lift));
  const step: Plan = freeze({ kind: "window", child: plan, values: calls, output: [...plan.output, ...added] });
  return liftWindows({ plan: step, values: lifted });
}

/** Moves the generators of a select list, whose columns stand side by side, to steps of their own. */
export function liftGenerators({ plan, values }: Lifted): Lifted {
  let last = plan;
  const lifted = values.map((value) => {
    if (!isGenerated(value)) return value.kind === "attribute" ? value : checkPlain(value, "an expression");
    if (value.index === 0) last = generateStep(last, value.child, fieldsOf(value.child), false);
    return addedBy(last as PlanOf<"generate">)[value.index]!;
  });
  return { plan: last, values: lifted };
}

export function generateStep(
  child: Plan,
  generator: Call,
  columns: readonly Named[],
  outer: boolean,
  qualifier?: string,
): Plan {
  checkOperands(generator, "another generator");
  const added = columns.map(({ name, value }) => ({
    ...newAttribute(name, value.type, value.nullable || outer),
    ...(qualifier !== undefined && { qualifier: [qualifier] }),
  }));
  return freeze({ kind: "generate", child, generator, outer, output: [...child.output, ...added] });
}
