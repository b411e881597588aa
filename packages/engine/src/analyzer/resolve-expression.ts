import { AnalysisError } from "../common/errors.js";
import { FUNCTIONS } from "../functions/registry.js";
import type { Cast, Expression, Named, Resolved, SortOrder } from "../plan/expression.js";
import { isOrderable, sameType } from "../types/atomic.js";
import { canCast, castMakesNull, isUpCast } from "../types/cast-rules.js";
import type { DataType } from "../types/data-type.js";
import { describe } from "./describe.js";
import { resolveField, resolveName, type Scope, splitName } from "./resolve-name.js";

export function resolve(expression: Expression, scope: Scope): Resolved {
  switch (expression.kind) {
    case "literal":
      return expression;
    case "column":
      return resolveName(expression.name, scope);
    case "attribute":
      if (scope.some((columns) => columns.some(({ id }) => id === expression.id))) return expression;
      throw new AnalysisError(
        "UNRESOLVED_COLUMN",
        `The column "${expression.name}" belongs to another DataFrame, or was replaced. Use col("${expression.name}").`,
      );
    case "alias":
      return resolve(expression.child, scope);
    case "cast":
      return castTo(resolve(expression.child, scope), expression.type, expression.orNull ? "try" : "explicit");
    case "extract": {
      const [child, key] = [resolve(expression.child, scope), resolve(expression.key, scope)];
      if (child.type.kind !== "map" && key.kind === "literal" && key.type.kind === "string")
        return resolveField(child, String(key.value));
      return resolveCall(
        "getItem",
        [child, key].map((value) => ({ name: "", value })),
      );
    }
    case "call":
      return resolveCall(
        expression.name,
        expression.args.flatMap((arg, index) => resolveArgument(arg, index, scope)),
      );
    case "sort":
      throw new AnalysisError("INVALID_ARGUMENT", "asc() and desc() belong in orderBy or sortWithinPartitions only.");
  }
}

/** The columns that an item of a select list makes: one, or many for `*` and `struct.*`. */
export function resolveNamed(expression: Expression, scope: Scope): Named[] {
  const expanded = expandStar(expression, scope);
  if (expanded) return expanded;
  const value = resolve(expression, scope);
  return [{ name: givenName(expression) ?? describe(value), value }];
}

export function resolveOrder(expression: Expression, scope: Scope): SortOrder {
  const { child, descending, nullsFirst } =
    expression.kind === "sort" ? expression : { child: expression, descending: false, nullsFirst: true };
  return { value: resolveKey(child, scope), descending, nullsFirst };
}

/** An expression to sort or partition by. */
export function resolveKey(expression: Expression, scope: Scope): Resolved {
  const value = resolve(expression, scope);
  if (isOrderable(value.type)) return value;
  throw new AnalysisError(
    "DATATYPE_MISMATCH",
    `Cannot sort or partition by ${describe(value)}: its type ${value.type} has no order.`,
  );
}

export function castTo(child: Resolved, type: DataType, mode: Cast["mode"]): Resolved {
  if (mode === "implicit" && sameType(child.type, type)) return child;
  if (!canCast(child.type, type)) {
    throw new AnalysisError("DATATYPE_MISMATCH", `Cannot cast ${describe(child)} from ${child.type} to ${type}.`);
  }
  const makesNull = mode === "try" ? !isUpCast(child.type, type) : castMakesNull(child.type, type);
  return { kind: "cast", child, type, mode, nullable: child.nullable || makesNull };
}

function resolveCall(name: string, args: readonly Named[]): Resolved {
  const definition = FUNCTIONS[name]!;
  const signature = definition.resolve(
    args.map((arg) => arg.value.type),
    args,
  );
  if (!signature) {
    const found = args.map(({ value }) => `${describe(value)} (${value.type})`).join(", ") || "nothing";
    throw new AnalysisError("DATATYPE_MISMATCH", `${name} needs ${definition.expects}, but got ${found}. Add a cast.`);
  }
  const values = args.map(({ value }, index) => castTo(value, signature.inputs?.[index] ?? value.type, "implicit"));
  const { type, nullable = values.some((value) => value.nullable) } = signature;
  return {
    kind: "call",
    name,
    args: values,
    type,
    nullable: typeof nullable === "boolean" ? nullable : nullable(values),
  };
}

// The names matter to `struct` alone, which calls an unnamed field col1, col2 and so on.
function resolveArgument(expression: Expression, index: number, scope: Scope): Named[] {
  const expanded = expandStar(expression, scope);
  if (expanded) return expanded;
  const value = resolve(expression, scope);
  const name = expression.kind === "cast" ? undefined : givenName(expression);
  return [{ name: name ?? (value.kind === "field" ? value.name : `col${index + 1}`), value }];
}

function givenName(expression: Expression): string | undefined {
  if (expression.kind === "alias" || expression.kind === "attribute") return expression.name;
  if (expression.kind === "column") return splitName(expression.name).at(-1);
  if (expression.kind !== "cast") return undefined;
  // A cast keeps the name of a whole column, but not that of a field.
  const { child } = expression;
  return child.kind === "column" && splitName(child.name).length > 1 ? undefined : givenName(child);
}

function expandStar(expression: Expression, scope: Scope): Named[] | undefined {
  if (expression.kind !== "column") return undefined;
  if (expression.name === "*") return scope[0]!.map((value) => ({ name: value.name, value }));
  if (!expression.name.endsWith(".*")) return undefined;
  const child = resolveName(expression.name.slice(0, -2), scope);
  if (child.type.kind !== "struct") {
    throw new AnalysisError("DATATYPE_MISMATCH", `"${expression.name}" needs a struct, but its type is ${child.type}.`);
  }
  return child.type.fields.map(({ name, dataType, nullable }, index) => ({
    name,
    value: { kind: "field", child, index, name, type: dataType, nullable: nullable || child.nullable },
  }));
}
