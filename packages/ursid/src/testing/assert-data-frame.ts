import { AssertionError } from "node:assert";
import { inspect } from "node:util";
import { AnalysisError, DataFrame, didYouMean, listNames } from "@ursid/engine";
import { comparedOrder, type SchemaEqualOptions, schemaDifference } from "./assert-schema.js";
import { comparableRows } from "./comparable-rows.js";
import { type Difference, RowMatcher, type Values } from "./match-rows.js";
import { own } from "./same-value.js";

/** How `assertDataFrameEqual` compares. The names and defaults are PySpark's, but for that of `maxErrors`. */
export interface DataFrameEqualOptions extends SchemaEqualOptions {
  /** The rows must also be in the same order. False by default. */
  readonly checkRowOrder?: boolean;
  /** A float, double or decimal may be off by `atol + rtol * abs(expected)`. 1e-5 by default. */
  readonly rtol?: number;
  /** 1e-8 by default. */
  readonly atol?: number;
  /** Compares two frames' columns as text, whatever their types. */
  readonly ignoreColumnType?: boolean;
  /** The most differences to show. 20 by default. */
  readonly maxErrors?: number;
  /** Accepted, as rows that match are never shown. */
  readonly showOnlyDiff?: boolean;
}

const OPTIONS = `checkRowOrder rtol atol ignoreNullable ignoreColumnOrder ignoreColumnName ignoreColumnType maxErrors
  showOnlyDiff`.split(/\s+/);

/**
 * Rejects with an `AssertionError` that shows the columns or the rows that differ. Remember to await it.
 *
 * @param expected A frame, or rows as `collect` gives them. A row may be an array, and an object may leave out nulls.
 */
export async function assertDataFrameEqual(
  actual: DataFrame,
  expected: DataFrame | readonly object[],
  options: DataFrameEqualOptions = {},
): Promise<void> {
  checkArguments(actual, expected, options);
  const { rtol = 1e-5, atol = 1e-8, maxErrors = 20 } = options;
  const isFrame = expected instanceof DataFrame;
  const schemas = isFrame ? schemaDifference(actual.schema, expected.schema, options) : undefined;
  if (schemas) fail(schemas);
  const asText = isFrame ? (options.ignoreColumnType ? "everything" : "timestamps") : "nothing";
  const order = comparedOrder(actual.schema, isFrame ? options : {});
  const names = order.map((at) => actual.columns[at]!);
  const { rows: found, types } = await comparableRows(actual, order, asText);
  const wanted = isFrame
    ? (await comparableRows(expected, comparedOrder(expected.schema, options), asText)).rows
    : expected.map((row, index) => valuesOf(row, index, names));
  const matcher = new RowMatcher(types, { rtol, atol });
  const report = (summary: string, shown: readonly Difference[], more: boolean) => {
    const heading = `The rows differ: expected ${wanted.length}, found ${found.length}, ${summary}.`;
    fail([heading, ...shown.map((pair) => describe(pair, names, matcher)), ...(more ? ["..."] : [])].join("\n\n"));
  };
  if (options.checkRowOrder) {
    const all = matcher.inOrder(found, wanted);
    if (all.length > 0) report(`${all.length} not as expected`, all.slice(0, maxErrors), all.length > maxErrors);
    return;
  }
  const [unexpected, missing] = matcher.unmatched(found, wanted);
  if (unexpected.length + missing.length === 0) return;
  const shown = matcher.pair(unexpected, missing, maxErrors + 1);
  report(
    `${missing.length} missing, ${unexpected.length} unexpected`,
    shown.slice(0, maxErrors),
    shown.length > maxErrors,
  );
}

function checkArguments(actual: unknown, expected: unknown, options: object): void {
  const unknown = Object.keys(options).find((name) => !OPTIONS.includes(name));
  if (unknown)
    throw new AnalysisError("INVALID_ARGUMENT", `There is no option "${unknown}".${didYouMean(unknown, OPTIONS)}`);
  if (actual instanceof DataFrame && (expected instanceof DataFrame || Array.isArray(expected))) return;
  const usage = "assertDataFrameEqual needs a DataFrame, and then a DataFrame or an array of rows.";
  throw new AnalysisError("INVALID_ARGUMENT", `${usage} Await what load() or sql() returns.`);
}

function valuesOf(row: object, index: number, names: readonly string[]): Values {
  const columns = `The columns are ${listNames(names)}.`;
  if (Array.isArray(row))
    return row.length === names.length
      ? [...row]
      : fail(`Expected row ${index + 1} has ${row.length} values. ${columns}`);
  const extra = Object.keys(row).find((name) => !names.includes(name));
  if (extra !== undefined) fail(`Expected row ${index + 1} has "${extra}", which is not a column. ${columns}`);
  return names.map((name) => own(row, name));
}

function describe({ actual, expected, position }: Difference, names: readonly string[], matcher: RowMatcher): string {
  const show = (value: unknown) =>
    inspect(value, { depth: 8, breakLength: Infinity, compact: true, maxStringLength: 500 });
  const line = (label: string, row: Values) =>
    `${label} { ${row.map((value, at) => `${names[at]}: ${show(value)}`).join(", ")} }`;
  const place = position === undefined ? "A row" : `Row ${position + 1}`;
  if (!actual || !expected)
    return actual ? `${place} is unexpected:\n${line("+", actual)}` : `${place} is missing:\n${line("-", expected!)}`;
  const columns = listNames(matcher.differing(actual, expected).map((at) => names[at]!));
  return `${place} differs in ${columns}:\n${line("- expected", expected)}\n${line("+ found   ", actual)}`;
}

function fail(message: string): never {
  throw new AssertionError({ message, stackStartFn: fail });
}
