import { AnalysisError } from "../common/errors.js";
import { didYouMean, listNames, matchName } from "../common/text.js";
import type { Attribute, FieldAccess, Resolved } from "../plan/expression.js";
import { ArrayType } from "../types/data-type.js";

/** The columns that an expression can see: the frame's own first, then any that an earlier step left behind. */
export type Scope = readonly (readonly Attribute[])[];

/** Splits `a.b` into its parts. Backticks keep a dot, and a doubled backtick is one backtick. */
export function splitName(name: string): string[] {
  const part = /(?:`((?:[^`]|``)*)`|([^.`]+))(\.(?!$)|$)/y;
  const parts: string[] = [];
  do {
    const match = part.exec(name);
    if (!match) return [name];
    parts.push(match[1]?.replaceAll("``", "`") ?? match[2]!);
  } while (part.lastIndex < name.length);
  return parts;
}

export function resolveName(name: string, scope: Scope): Resolved {
  const [first, ...fields] = splitName(name) as [string, ...string[]];
  for (const columns of scope) {
    const attribute = findOne(columns, first, "column");
    if (attribute) return fields.reduce(resolveField, attribute);
  }
  const names = scope[0]!.map((attribute) => attribute.name);
  const hint = names.includes(name)
    ? ` Put a name that holds a dot in backticks: "\`${name}\`".`
    : didYouMean(first, names);
  throw new AnalysisError(
    "UNRESOLVED_COLUMN",
    `There is no column "${first}".${hint} The columns are ${listNames(names) || "none"}.`,
  );
}

export function resolveField(child: Resolved, name: string): FieldAccess | Resolved {
  const inArray = child.type.kind === "array";
  const struct = child.type.kind === "array" ? child.type.elementType : child.type;
  if (child.type.kind === "map" && child.type.keyType.kind === "string") {
    const key = { kind: "literal", type: child.type.keyType, nullable: false, value: name } as const;
    return { kind: "call", name: "getItem", args: [child, key], type: child.type.valueType, nullable: true };
  }
  if (struct.kind !== "struct") {
    throw new AnalysisError("DATATYPE_MISMATCH", `Cannot take the field "${name}" from a value of type ${child.type}.`);
  }
  const field = findOne(struct.fields, name, "field");
  if (!field) {
    throw new AnalysisError(
      "FIELD_NOT_FOUND",
      `There is no field "${name}" in ${struct}.${didYouMean(name, struct.fieldNames())}`,
    );
  }
  const type = inArray ? new ArrayType(field.dataType) : field.dataType;
  return {
    kind: "field",
    child,
    index: struct.fields.indexOf(field),
    name,
    type,
    nullable: child.nullable || field.nullable,
  };
}

function findOne<T extends { readonly name: string }>(items: readonly T[], name: string, what: string): T | undefined {
  const found = [...new Set(matchName(items, name))];
  if (found.length <= 1) return found[0];
  const names = listNames(found.map((item) => item.name));
  throw new AnalysisError(
    "AMBIGUOUS_REFERENCE",
    `The ${what} "${name}" could be any of ${names}. Give them distinct names.`,
  );
}
