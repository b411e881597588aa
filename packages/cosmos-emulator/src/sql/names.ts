import { badRequest } from "../protocol/service-error.js";
import type { Expression } from "./ast.js";

/** The values that a query's aliases have for the row in hand, by slot. */
export type Frame = unknown[];
export type Evaluator = (frame: Frame) => unknown;

export const DOCUMENT_SLOT = 0;
/** The emulator's time, in epoch milliseconds. */
export const NOW_SLOT = 1;
/** How many rows the joins and subqueries have made of the document in hand. */
export const JOINED_SLOT = 2;

/** What the scopes of one query share. */
interface Slots {
  count: number;
  readsDocument: boolean;
}

/** The aliases that an expression can see. */
export class Names {
  /** In the select list of a grouped query: gives the evaluator of an aggregate or a group's key. */
  substitute: ((expression: Expression) => Evaluator | undefined) | undefined;
  readonly #parent: Names | undefined;
  readonly #slots: Slots;
  readonly #aliases = new Map<string, number>();

  constructor(parent?: Names) {
    this.#parent = parent;
    this.#slots = parent ? parent.#slots : { count: JOINED_SLOT + 1, readsDocument: false };
  }

  /** Whether anything compiled so far looks into the document. If not, it need not be parsed. */
  get readsDocument(): boolean {
    return this.#slots.readsDocument;
  }

  newSlot(): number {
    return this.#slots.count++;
  }

  bind(alias: string, slot: number): void {
    this.#aliases.set(alias, slot);
  }

  read(slot: number): Evaluator {
    if (slot === DOCUMENT_SLOT) this.#slots.readsDocument = true;
    return (frame) => frame[slot];
  }

  resolve(alias: string): Evaluator {
    for (let scope: Names | undefined = this; scope; scope = scope.#parent) {
      const slot = scope.#aliases.get(alias);
      if (slot !== undefined) return this.read(slot);
    }
    const hint = this.substitute ? " With aggregates, all else that is selected must be in GROUP BY." : "";
    throw badRequest(`The name "${alias}" cannot be resolved.${hint}`);
  }
}
