import { AnalysisError } from "../common/errors.js";
import { commonType } from "../functions/definition.js";
import { type Call, type Expression, newAttribute } from "../plan/expression.js";
import { freeze, type Plan } from "../plan/plan.js";
import { describe } from "./describe.js";
import { generateStep } from "./lift.js";
import { checkPlain, isGenerator } from "./placement.js";
import { castTo, resolve } from "./resolve-expression.js";
import { fieldsOf, renamed } from "./resolve-named.js";
import { scopeOf } from "./scope.js";
import { carryFor } from "./steps.js";

/** What a SELECT without FROM reads. */
export const oneRow = (): Plan => freeze({ kind: "values", rows: [[]], output: [] });

/** SQL's VALUES. The columns are col1, col2 and so on, unless they are named. */
export function values(expressions: readonly (readonly Expression[])[], names?: readonly string[]): Plan {
  const width = names?.length ?? expressions[0]?.length ?? 0;
  const given = expressions.map((row, index) => {
    if (row.length === width) return row.map((value) => checkPlain(resolve(value, { columns: [[]] }), "VALUES"));
    throw new AnalysisError(
      "INVALID_INLINE_TABLE",
      `Row ${index + 1} of VALUES has ${row.length} values, not ${width}.`,
    );
  });
  const types = Array.from({ length: width }, (_, index) => {
    const found = given.map((row) => row[index]!.type);
    const type = commonType(found);
    // Unlike a union, VALUES does not turn text into another type.
    if (type && (type.kind === "string" || found.every(({ kind }) => kind !== "string"))) return type;
    throw new AnalysisError(
      "INVALID_INLINE_TABLE",
      `Column ${index + 1} of VALUES mixes ${[...new Set(found.map(String))].join(" and ")}.`,
    );
  });
  const rows = given.map((row) => row.map((value, index) => castTo(value, types[index]!, "implicit")));
  const output = types.map((type, index) =>
    newAttribute(
      names?.[index] ?? `col${index + 1}`,
      type,
      given.some((row) => row[index]!.nullable),
    ),
  );
  return freeze({ kind: "values", rows, output });
}

export interface GenerateOptions {
  /** Keeps a row for which the generator makes none, with nulls. */
  readonly outer?: boolean | undefined;
  readonly qualifier?: string | undefined;
  readonly names?: readonly string[] | undefined;
}

/** SQL's LATERAL VIEW: each row beside each of the rows that the generator makes of it. */
export function generate(
  plan: Plan,
  call: Expression,
  { outer = false, qualifier, names }: GenerateOptions = {},
): Plan {
  const value = resolve(call, scopeOf(plan));
  if (!isGenerator(value))
    throw new AnalysisError("UNSUPPORTED_GENERATOR", `${describe(value)} does not make rows, as explode does.`);
  const columns = renamed(fieldsOf(value), names?.length ? names : undefined);
  return generateStep(carryFor(plan, [value]), value as Call, columns, outer, qualifier);
}
