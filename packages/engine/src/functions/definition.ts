import type { Call, Named, Resolved } from "../plan/expression.js";
import { VOID } from "../types/atomic.js";
import type { DataType } from "../types/data-type.js";
import { widerType } from "../types/widen.js";

export interface Signature {
  /** The types that the arguments are cast to; by default they stay as they are. */
  readonly inputs?: readonly DataType[];
  readonly type: DataType;
  /** By default the result is nullable when any argument is. A function sees the arguments after their casts. */
  readonly nullable?: boolean | ((args: readonly Resolved[]) => boolean);
}

export interface SqlContext {
  /** SQL for the number of the current row's partition. */
  readonly partitionId: string;
  compile(expression: Resolved): string;
}

/** All that the engine knows of a function or an operator. */
export interface FunctionDefinition {
  /** What it takes, for the error when `resolve` finds no signature. */
  readonly expects: string;
  resolve(types: readonly DataType[], args: readonly Named[]): Signature | undefined;
  sql(args: readonly string[], call: Call, context: SqlContext): string;
  /** Spark's name for the column; by default `name(arguments)`. */
  describe?(args: readonly string[], call: Call): string;
}

export type FunctionTable = Readonly<Record<string, FunctionDefinition>>;

export const infix = (operator: string) => (args: readonly string[]) => `(${args.join(` ${operator} `)})`;
export const callOf = (name: string) => (args: readonly string[]) => `${name}(${args.join(", ")})`;

export function commonType(types: readonly DataType[]): DataType | undefined {
  return types.reduce<DataType | undefined>((found, type) => found && widerType(found, type), VOID);
}

/** A signature that casts every argument to `input`. */
export function allAs(types: readonly DataType[], input: DataType, type = input): Signature {
  return { inputs: types.map(() => input), type };
}
