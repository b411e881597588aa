import { LIMITS } from "../protocol/limits.js";
import { badRequest, unsupported } from "../protocol/service-error.js";
import { hasAggregate } from "./aggregates.js";
import type { Expression, Select, Source } from "./ast.js";
import { compile, compileSteps } from "./compile-expression.js";
import { Grouping } from "./grouping.js";
import { DOCUMENT_SLOT, type Evaluator, type Frame, JOINED_SLOT, Names } from "./names.js";
import { distinctBy } from "./values.js";

/** The parts of a query that work on one row or group. Sorting, DISTINCT and limits are left to the caller. */
export interface Selection {
  /** Puts each row that passes the filter in the frame in turn, and calls `visit`. */
  readonly scan: (frame: Frame, visit: () => void) => void;
  readonly grouping: Grouping | undefined;
  readonly sortKeys: readonly Evaluator[];
  /** Compiles the select list: a step of its own, since `SELECT *` can do without. An undefined result is no row. */
  projection(): Evaluator;
}

export function isGrouped({ groupBy, projection }: Select): boolean {
  return groupBy.length > 0 || hasAggregate(projection);
}

/** The alias that stands for whole documents in an outermost query, if one does. */
export function documentAlias({ sources: [first] }: Select): string | undefined {
  return first?.input.kind === "path" && first.input.steps.length === 0 && !first.iterates ? first.alias : undefined;
}

/** With `overDocuments`, the first source reads the container, whatever it calls it. */
export function compileSelect(select: Select, outer: Names, overDocuments: boolean): Selection {
  const names = new Names(outer);
  const loops: { slot: number; values: (frame: Frame) => readonly unknown[] }[] = [];
  for (const [i, source] of select.sources.entries()) {
    const isContainer = overDocuments && i === 0;
    const slot = isContainer && documentAlias(select) ? DOCUMENT_SLOT : names.newSlot();
    if (slot !== DOCUMENT_SLOT) loops.push({ slot, values: compileSource(source, names, isContainer) });
    names.bind(source.alias, slot);
  }
  const where = select.where && compile(select.where.expression, names);
  const scan = (frame: Frame, visit: () => void, depth = 0): void => {
    const loop = loops[depth];
    if (!loop) {
      if (!where || where(frame) === true) visit();
      return;
    }
    for (const value of loop.values(frame)) {
      // Joins multiply, and the emulator answers nothing else meanwhile.
      if (++(frame as number[])[JOINED_SLOT]! > LIMITS.joinedRows) {
        throw badRequest(`The query's joins make over ${LIMITS.joinedRows} rows of one document.`);
      }
      frame[loop.slot] = value;
      scan(frame, visit, depth + 1);
    }
  };
  const grouping = isGrouped(select) ? new Grouping(select.groupBy, names, outer) : undefined;
  const sortKeys = select.orderBy.map(({ expression }) => compile(expression, names));
  return { scan, grouping, sortKeys, projection: () => compile(selected(select), grouping?.names ?? names) };
}

/** Gives a function that runs a subquery for the row in a frame. */
export function compileSubquery(select: Select, outer: Names, overDocuments = false): (frame: Frame) => unknown[] {
  const { scan, grouping, projection } = compileSelect(select, outer, overDocuments);
  if (overDocuments && (grouping || select.distinct)) {
    throw unsupported("aggregates, GROUP BY or DISTINCT in a subquery that reads the container");
  }
  const project = projection();
  return (frame) => {
    const values: unknown[] = [];
    const groups = grouping?.start();
    scan(frame, () => (groups ? groups.add(frame) : values.push(project(frame))));
    for (const _ of groups?.each(frame) ?? []) values.push(project(frame));
    const defined = values.filter((value) => value !== undefined);
    return select.distinct ? distinctBy(defined, (value) => value) : defined;
  };
}

function compileSource({ input, iterates }: Source, names: Names, isContainer: boolean): (frame: Frame) => unknown[] {
  if (input.kind === "subquery") {
    const run = compileSubquery(input.select, names, isContainer);
    return iterates ? (frame) => run(frame).filter(Array.isArray).flat() : run;
  }
  const root = isContainer ? names.read(DOCUMENT_SLOT) : names.resolve(input.name);
  const evaluate = compileSteps(root, input.steps, names);
  return (frame) => {
    const value = evaluate(frame);
    if (iterates) return Array.isArray(value) ? value : [];
    return value === undefined ? [] : [value];
  };
}

function selected({ projection, sources }: Select): Expression {
  if (projection.kind === "value") return projection.expression;
  if (projection.kind === "list") return { kind: "object", members: projection.items };
  if (sources.length !== 1) throw badRequest("SELECT * needs a FROM clause without a JOIN. Name what to select.");
  return { kind: "name", name: sources[0]!.alias };
}
