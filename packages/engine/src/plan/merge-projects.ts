import { type Attribute, attributesOf, partsOf, type Resolved, rewrite } from "./expression.js";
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
  const reads = (id: number) =>
    upper.values.flatMap(partsOf).filter((part) => part.kind === "attribute" && part.id === id);
  const inlines = ({ id }: Attribute) => {
    const value = definitions.get(id)!;
    return value.kind === "attribute" || (isCheap(value) && (wide || reads(id).length === 1));
  };
  if (!attributesOf(upper.values.filter((value) => value.kind !== "attribute")).every(inlines)) return upper;
  const definitionOf = (part: Resolved) => (part.kind === "attribute" ? definitions.get(part.id) : undefined);
  const values = upper.values.map((value) => rewrite(value, definitionOf));
  const computed = values.filter((value) => value.kind !== "attribute");
  return new Set(computed).size < computed.length ? upper : freeze({ ...upper, child: lower.child, values });
}
