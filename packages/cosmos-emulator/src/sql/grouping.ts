import { badRequest } from "../protocol/service-error.js";
import { type Accumulator, aggregateOf } from "./aggregates.js";
import { type Expression, shapeOf, type Written } from "./ast.js";
import { compile } from "./compile-expression.js";
import { type Evaluator, type Frame, Names } from "./names.js";
import { identity } from "./values.js";

/** The groups of one run of a query. */
export interface Groups {
  /** Adds the row that is in the frame. */
  add(frame: Frame): void;
  /** Puts each group in the frame in turn, for the select list to read, and gives its key. */
  each(frame: Frame): Iterable<unknown[]>;
}

/** GROUP BY, or the one group of a query that only has aggregates. */
export class Grouping {
  /** The scope of the select list, which sees rows only through aggregates and group keys. */
  readonly names: Names;
  readonly #keys: readonly Evaluator[];
  readonly #aggregates: { readonly create: () => Accumulator; readonly operand: Evaluator }[] = [];
  /** Holds a group's keys and then its aggregates. */
  readonly #slot: number;

  constructor(groupBy: readonly Written[], rowNames: Names, outerNames: Names) {
    const shapes = groupBy.map(({ expression }) => shapeOf(expression));
    const slot = rowNames.newSlot();
    this.#slot = slot;
    this.#keys = groupBy.map(({ expression }) => compile(expression, rowNames));
    this.names = new Names(outerNames);
    this.names.substitute = (expression) => {
      const index = this.#addAggregate(expression, rowNames) ?? shapes.indexOf(shapeOf(expression));
      return index < 0 ? undefined : (frame) => (frame[slot] as unknown[])[index];
    };
  }

  start(): Groups {
    const newGroup = (key: unknown[]) => ({ key, totals: this.#aggregates.map(({ create }) => create()) });
    const groups = new Map(this.#keys.length === 0 ? [[identity([]), newGroup([])]] : []);
    const slot = this.#slot;
    return {
      add: (frame) => {
        const key = this.#keys.map((evaluate) => evaluate(frame));
        const name = identity(key);
        const group = groups.get(name) ?? groups.set(name, newGroup(key)).get(name)!;
        for (const [i, { operand }] of this.#aggregates.entries()) {
          const value = operand(frame);
          if (value !== undefined) group.totals[i]!.add(value);
        }
      },
      *each(frame) {
        for (const { key, totals } of groups.values()) {
          frame[slot] = [...key, ...totals.map((total) => total.result())];
          yield key;
        }
      },
    };
  }

  #addAggregate(expression: Expression, rowNames: Names): number | undefined {
    const aggregate = aggregateOf(expression);
    if (!aggregate || expression.kind !== "call") return undefined;
    if (expression.args.length !== 1) throw badRequest(`${expression.name} takes one argument.`);
    this.#aggregates.push({ create: aggregate.create, operand: compile(expression.args[0]!, rowNames) });
    return this.#keys.length + this.#aggregates.length - 1;
  }
}
