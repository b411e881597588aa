import { FUNCTIONS } from "../functions/registry.js";
import type { Literal, Resolved, SortOrder } from "../plan/expression.js";
import { isNested } from "../types/atomic.js";
import { encodedText } from "../values/encode-value.js";

/** An expression as Spark names its column. */
export function describe(expression: Resolved): string {
  switch (expression.kind) {
    case "attribute":
      return expression.name;
    case "literal":
      return describeLiteral(expression);
    case "field":
      return `${describe(expression.child)}.${expression.name}`;
    case "cast": {
      const { child, mode, type } = expression;
      if (mode === "implicit" || isNested(type)) return describe(child);
      return `${mode === "try" ? "TRY_" : ""}CAST(${describe(child)} AS ${type.simpleString().toUpperCase()})`;
    }
    case "call": {
      const args = expression.args.map(describe);
      return FUNCTIONS[expression.name]!.describe?.(args, expression) ?? `${expression.name}(${args.join(", ")})`;
    }
  }
}

export function describeOrder({ value, descending, nullsFirst }: SortOrder): string {
  return `${describe(value)} ${descending ? "DESC" : "ASC"} NULLS ${nullsFirst ? "FIRST" : "LAST"}`;
}

function javaText(value: number): string {
  if (Math.abs(value) >= 1e-3 && Math.abs(value) < 1e7) return String(value);
  const [digits, exponent] = value.toExponential().split("e") as [string, string];
  return `${digits.includes(".") ? digits : `${digits}.0`}E${Number(exponent)}`;
}

function describeLiteral({ value, type }: Literal): string {
  if (value === null) return "NULL";
  if (type.kind === "binary") return `X'${Buffer.from(String(value), "base64").toString("hex").toUpperCase()}'`;
  if (type.kind === "double" && typeof value === "number") return javaText(value);
  if (type.kind !== "timestamp") return encodedText(value);
  return `TIMESTAMP '${encodedText(value)
    .replace("T", " ")
    .replace(/\.?0*Z$/, "")}'`;
}
