import type { Call } from "../../plan/expression.js";
import { define, type Extras, type Result, type Several } from "../define.js";
import type { FunctionDefinition, SqlContext } from "../definition.js";

/** Calls one of DuckDB's aggregates over the group or the window. */
export type Over = SqlContext["aggregate"];
export type AggregateSql = (args: Several<string>, over: Over, call: Call) => string;

export function aggregate(parameters: string, result: Result, sql: AggregateSql, extras?: Extras): FunctionDefinition {
  return define(parameters, result, (args, call, context) => sql(args, context.aggregate, call), {
    kind: "aggregate",
    nullable: true,
    ...extras,
  });
}

export const builtIn =
  (name: string): AggregateSql =>
  (args, over) =>
    over(name, args);

export const allPresent = (values: readonly string[]): string =>
  values.map((value) => `${value} IS NOT NULL`).join(" AND ");
