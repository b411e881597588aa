import type { Name, SyntaxOf, WindowSyntax } from "../parser/expression-syntax.js";
import { errorAt } from "../parser/position.js";
import type { Expression } from "../plan/expression.js";
import type { Plan } from "../plan/plan.js";

export type RegisteredFunction = (args: readonly Expression[]) => Expression;

/** What the names in one SQL text stand for. Maps of names are keyed in lower case. */
export interface Binding {
  readonly text: string;
  /** How many partitions `DISTRIBUTE BY` makes. */
  readonly partitions: number;
  readonly functions: ReadonlyMap<string, RegisteredFunction>;
  parameter(node: SyntaxOf<"parameter">): Expression;
  table(name: Name): Plan;
  readonly ctes?: ReadonlyMap<string, Plan>;
  readonly windows?: ReadonlyMap<string, WindowSyntax>;
  /** The columns that hold earlier items of the select list, which later ones may use. */
  readonly aliases?: ReadonlyMap<string, string>;
}

/** Throws an error that points at a part of the text. */
export function fail(binding: Binding, node: { readonly at?: number }, code: string, message: string): never {
  throw errorAt(binding.text, node.at, code, message);
}

/** Where a node is, for the errors of the analyzer. */
export const originOf = ({ text }: Binding, { at }: { readonly at?: number }) =>
  at === undefined ? {} : { at: { text, offset: at } };

/** A dotted name as the analyzer and users read it. */
export const joinName = (parts: readonly string[]): string =>
  parts.map((part) => (/^\w+$/.test(part) ? part : `\`${part.replaceAll("`", "``")}\``)).join(".");
