import { attributesOf, partsOf, type Resolved, rewrite } from "./expression.js";
import { definitionsOf } from "./needed-columns.js";
import { freeze, type Plan, type PlanOf } from "./plan.js";

// Every step lists all its columns, so in a frame this wide a step costs more to plan than a few operators to repeat.
const WIDE = 48;
const MAX_INLINED_PARTS = 24;
const CHEAP = new Set(
  "plus minus multiply negative eq lt leq gt geq not isNull isNotNull when coalesce concat".split(" "),
);

function isCheap(value: Resolved): boolean {
  const parts = partsOf(value);
  const cheap = (part: Resolved) =>
    part.kind === "call"
      ? CHEAP.has(part.name)
      : part.kind === "attribute" || part.kind === "literal" || (part.kind === "cast" && part.mode === "implicit");
  return parts.length <= MAX_INLINED_PARTS && parts.every(cheap);
}

/** One projection for two, unless that would repeat work which the lower does once. */
export function mergeProjects(upper: PlanOf<"project">, lower: PlanOf<"project">): Plan {
  const definitions = definitionsOf(lower);
  const wide = upper.output.length > WIDE;
  const inlines = (value: Resolved) => value.kind === "attribute" || (wide && isCheap(value));
  const operands = attributesOf(upper.values.filter((value) => value.kind !== "attribute"));
  if (!operands.every(({ id }) => inlines(definitions.get(id)!))) return upper;
  const definitionOf = (part: Resolved) => (part.kind === "attribute" ? definitions.get(part.id) : undefined);
  const values = upper.values.map((value) => rewrite(value, definitionOf));
  const computed = values.filter((value) => value.kind !== "attribute");
  return new Set(computed).size < computed.length ? upper : freeze({ ...upper, child: lower.child, values });
}
