import type { DataType } from "../types/data-type.js";
import type { Encoded } from "../values/encode-value.js";

/** An expression as the user wrote it. */
export type Expression =
  | { readonly kind: "column"; readonly name: string }
  | Attribute
  | Literal
  | { readonly kind: "call"; readonly name: string; readonly args: readonly Expression[] }
  | { readonly kind: "cast"; readonly child: Expression; readonly type: DataType; readonly orNull: boolean }
  | { readonly kind: "extract"; readonly child: Expression; readonly key: Expression }
  | { readonly kind: "alias"; readonly child: Expression; readonly name: string }
  | { readonly kind: "sort"; readonly child: Expression; readonly descending: boolean; readonly nullsFirst: boolean };

/** An expression whose names are bound and whose types are known. */
export type Resolved = Attribute | Literal | Call | Cast | FieldAccess;

interface Typed {
  readonly type: DataType;
  readonly nullable: boolean;
}

/** A column of a plan. The id, not the name, is its identity, so names may repeat or differ only in case. */
export interface Attribute extends Typed {
  readonly kind: "attribute";
  readonly id: number;
  readonly name: string;
}

export interface Literal extends Typed {
  readonly kind: "literal";
  readonly value: Encoded;
}

export interface Call extends Typed {
  readonly kind: "call";
  readonly name: string;
  readonly args: readonly Resolved[];
}

export interface Cast extends Typed {
  readonly kind: "cast";
  readonly child: Resolved;
  /** An implicit cast is one that the analyzer added; it does not show in a column's name. */
  readonly mode: "implicit" | "explicit" | "try";
}

/** A field of a struct, or of every struct in an array. */
export interface FieldAccess extends Typed {
  readonly kind: "field";
  readonly child: Resolved;
  readonly index: number;
  readonly name: string;
}

/** An expression with the name of the column that it makes. */
export interface Named {
  readonly name: string;
  readonly value: Resolved;
}

export interface SortOrder {
  readonly value: Resolved;
  readonly descending: boolean;
  readonly nullsFirst: boolean;
}

let nextId = 1;

export function newAttribute(name: string, type: DataType, nullable: boolean): Attribute {
  return Object.freeze({ kind: "attribute", id: nextId++, name, type, nullable });
}

/** The expression and everything in it. */
export function partsOf(expression: Resolved): Resolved[] {
  const children = expression.kind === "call" ? expression.args : "child" in expression ? [expression.child] : [];
  return [expression, ...children.flatMap(partsOf)];
}

export function attributesOf(expressions: readonly Resolved[]): Set<Attribute> {
  return new Set(expressions.flatMap(partsOf).filter((part) => part.kind === "attribute"));
}

export function sameExpression(a: Resolved, b: Resolved): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}
