import type { BinaryOperator, UnaryOperator } from "./operators.js";

/** Parameters are replaced by their values while parsing. Function names are in upper case. */
export type Expression =
  | { readonly kind: "literal"; readonly value: unknown }
  | { readonly kind: "name"; readonly name: string }
  | { readonly kind: "path"; readonly root: Expression; readonly steps: readonly Expression[] }
  | { readonly kind: "array"; readonly items: readonly Expression[] }
  | { readonly kind: "object"; readonly members: readonly Member[] }
  | { readonly kind: "unary"; readonly operator: UnaryOperator; readonly operand: Expression }
  | {
      readonly kind: "binary";
      readonly operator: BinaryOperator;
      readonly left: Expression;
      readonly right: Expression;
    }
  | { readonly kind: "logical"; readonly operator: "AND" | "OR"; readonly operands: readonly Expression[] }
  | { readonly kind: "coalesce"; readonly operands: readonly Expression[] }
  | { readonly kind: "choice"; readonly test: Expression; readonly yes: Expression; readonly no: Expression }
  | { readonly kind: "in"; readonly operand: Expression; readonly list: readonly Expression[] }
  | { readonly kind: "between"; readonly operand: Expression; readonly low: Expression; readonly high: Expression }
  | { readonly kind: "like"; readonly operand: Expression; readonly pattern: Expression; readonly escapeWith: string }
  | { readonly kind: "call"; readonly name: string; readonly args: readonly Expression[]; readonly argsText: string }
  | { readonly kind: "subquery"; readonly use: "scalar" | "EXISTS" | "ARRAY"; readonly select: Select };

export interface Member {
  readonly name: string;
  readonly expression: Expression;
}

/** An expression with its text, from which a query plan writes the query for each range. */
export interface Written {
  readonly expression: Expression;
  readonly text: string;
}

export type Projection =
  | { readonly kind: "all" }
  | ({ readonly kind: "value" } & Written)
  | { readonly kind: "list"; readonly items: readonly (Member & Written)[] };

/** What follows `FROM` or `JOIN`. */
export interface Source {
  readonly alias: string;
  readonly input:
    | { readonly kind: "path"; readonly name: string; readonly steps: readonly Expression[] }
    | { readonly kind: "subquery"; readonly select: Select };
  /** Whether it is written `alias IN input`, and so runs over the items of an array. */
  readonly iterates: boolean;
}

export interface Select {
  readonly distinct: boolean;
  readonly top: number | undefined;
  readonly projection: Projection;
  readonly sources: readonly Source[];
  /** The text of the `FROM` and `JOIN` clauses. */
  readonly fromText: string;
  readonly where: Written | undefined;
  readonly groupBy: readonly Written[];
  readonly orderBy: readonly (Written & { readonly descending: boolean })[];
  readonly window: { readonly offset: number; readonly limit: number } | undefined;
}

export function literal(value: unknown): Expression {
  return { kind: "literal", value };
}

/** A text that two expressions share if they differ only in how they are written. */
export function shapeOf(expression: Expression): string {
  return JSON.stringify(expression, function (this: { kind?: unknown }, name, value) {
    return name === "argsText" && this.kind === "call" ? undefined : value;
  });
}

/** The names and indexes of a path such as `c.a[0]`, the alias first; undefined for any other expression. */
export function constantPath(expression: Expression): unknown[] | undefined {
  if (expression.kind === "name") return [expression.name];
  if (expression.kind !== "path" || expression.root.kind !== "name") return undefined;
  const steps = constantsOf(expression.steps);
  return steps && [expression.root.name, ...steps];
}

/** The values of some expressions, if all are literals. */
export function constantsOf(expressions: readonly Expression[]): unknown[] | undefined {
  return expressions.every((item) => item.kind === "literal") ? expressions.map(({ value }) => value) : undefined;
}
