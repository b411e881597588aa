// A column may come from JSON of any type: the int 5 from 5, 5.5 or "5", and the string "5" from 5. So a filter becomes
// a condition that keeps every document that might pass, and the engine decides. NOT is pushed down to the tests,
// because the service's comparisons of unlike types are undefined, and so are their negations.
import type { DataType, Filter, FilterValue, StructType } from "@ursid/engine";
import { allOf, anyOf, type Condition, type Parameters, propertyAt } from "./query-text.js";
import { isComparable, storedForms } from "./stored-forms.js";

type Test = Exclude<Filter, { kind: "and" | "or" | "not" }>;
type Operator = "=" | "!=" | "<" | "<=" | ">" | ">=";

const OPERATORS = { eq: ["=", "!="], lt: ["<", ">="], leq: ["<=", ">"], gt: [">", "<="], geq: [">=", "<"] } as const;
const TEXT_TESTS = { startsWith: "STARTSWITH", endsWith: "ENDSWITH", contains: "CONTAINS" } as const;
const INTEGER_BITS: Readonly<Record<string, number>> = { tinyint: 8, smallint: 16, int: 32, bigint: 53 };
const NATIVE: Readonly<Record<string, string>> = { double: "IS_NUMBER", array: "IS_ARRAY", struct: "IS_OBJECT" };
const MAX_LISTED_INTEGERS = 50;

export function typeAt(type: DataType | undefined, [name, ...rest]: readonly string[]): DataType | undefined {
  if (name === undefined) return type;
  return type?.kind === "struct" ? typeAt(type.fields.find((field) => field.name === name)?.dataType, rest) : undefined;
}

/** Writes the conditions of one query. */
export class ConditionWriter {
  readonly #schema: StructType;
  readonly #value: Parameters["add"];

  /** `schema` has only the columns that are plain properties. */
  constructor(schema: StructType, parameters: Parameters) {
    this.#schema = schema;
    this.#value = parameters.add;
  }

  /** Keeps at least the documents for which the filter has this outcome. */
  write(filter: Filter, outcome = true): Condition {
    if (filter.kind === "not") return this.write(filter.child, !outcome);
    if ("left" in filter) {
      const sides = [this.write(filter.left, outcome), this.write(filter.right, outcome)];
      return (filter.kind === "and") === outcome ? allOf(sides) : anyOf(sides);
    }
    const kind = typeAt(this.#schema, filter.path)?.kind;
    if (kind === undefined) return undefined;
    const property = propertyAt(filter.path);
    if (!("value" in filter || "values" in filter)) {
      return (filter.kind === "isNull") === outcome ? mayBeNull(property, kind) : hasValue(property);
    }
    if (kind === "string") return this.#onString(filter, property, outcome);
    if (kind === "boolean") return anyOf([this.#compare(filter, property, outcome), isNot("IS_BOOL", property)]);
    if (kind === "double") return anyOf([this.#compare(filter, property, outcome), `IS_STRING(${property})`]);
    if (kind in INTEGER_BITS) return anyOf([this.#onInteger(filter, property, outcome), `IS_STRING(${property})`]);
    return undefined;
  }

  #compare(test: Test, property: string, outcome: boolean): Condition {
    if (test.kind === "in") return this.#list(property, test.values, outcome);
    const operator = operatorOf(test, outcome);
    return "value" in test && operator ? `${property} ${operator} ${this.#value(test.value)}` : undefined;
  }

  #list(property: string, values: readonly unknown[], outcome: boolean): Condition {
    if (values.length === 0) return outcome ? "false" : undefined;
    if (values.length === 1) return `${property} ${outcome ? "=" : "!="} ${this.#value(values[0])}`;
    return `${property} ${outcome ? "IN" : "NOT IN"} (${values.map(this.#value).join(", ")})`;
  }

  #onString(test: Test, property: string, outcome: boolean): Condition {
    const texts = valuesOf(test).map(String);
    const ordered = test.kind !== "eq" && test.kind in OPERATORS;
    if (!texts.every((text) => isComparable(text, ordered))) return undefined;
    const isId = test.path.length === 1 && test.path[0] === "id";
    if (outcome && !isId && (test.kind === "eq" || test.kind === "in")) {
      const forms = storedForms(texts);
      if (forms) return anyOf(forms.map((alike) => this.#list(property, alike, true)));
    }
    const call = TEXT_TESTS[test.kind as keyof typeof TEXT_TESTS];
    const onStrings = call
      ? `${outcome ? "" : "NOT "}${call}(${property}, ${this.#value(texts[0])})`
      : this.#compare(test, property, outcome);
    return isId ? onStrings : anyOf([onStrings, isNot("IS_STRING", property)]);
  }

  /** A number is cut towards zero, so an integer stands for all that are less than 1 away. */
  #onInteger(test: Test, property: string, outcome: boolean): Condition {
    const numbers = valuesOf(test).map(Number);
    if (!numbers.every((number) => Math.abs(number) < Number.MAX_SAFE_INTEGER)) return undefined;
    const above = (bound: number) => `${property} > ${this.#value(bound)}`;
    const below = (bound: number) => `${property} < ${this.#value(bound)}`;
    const between = (low: number, high: number) => allOf([above(low - 1), below(high + 1)]);
    if (test.kind === "in") {
      if (!outcome) return this.#list(property, numbers.filter(Number.isInteger), false);
      if (numbers.length > MAX_LISTED_INTEGERS) return between(Math.min(...numbers), Math.max(...numbers));
      return anyOf(numbers.map((number) => between(number, number)));
    }
    const [floor, ceiling] = [Math.floor(numbers[0]!), Math.ceil(numbers[0]!)];
    const conditions: Record<Operator, () => Condition> = {
      "=": () => between(floor, ceiling),
      "!=": () => (floor === ceiling ? `${property} != ${this.#value(floor)}` : undefined),
      "<": () => below(ceiling),
      "<=": () => below(floor + 1),
      ">": () => above(floor),
      ">=": () => above(ceiling - 1),
    };
    const operator = operatorOf(test, outcome);
    return operator && conditions[operator]();
  }
}

export const valuesOf = (test: Test): readonly FilterValue[] =>
  "values" in test ? test.values : "value" in test ? [test.value] : [];

const operatorOf = ({ kind }: Test, outcome: boolean): Operator | undefined =>
  OPERATORS[kind as keyof typeof OPERATORS]?.[outcome ? 0 : 1];

const hasValue = (property: string) => `(IS_DEFINED(${property}) AND NOT IS_NULL(${property}))`;

const isNot = (typeTest: string, property: string) => `(${hasValue(property)} AND NOT ${typeTest}(${property}))`;

function mayBeNull(property: string, kind: string): Condition {
  if (kind === "string" || kind === "boolean") return `(NOT IS_DEFINED(${property}) OR IS_NULL(${property}))`;
  const bits = INTEGER_BITS[kind];
  if (bits) return `(NOT IS_NUMBER(${property}) OR ABS(${property}) >= ${2 ** (bits - 1)})`;
  return NATIVE[kind] && `NOT ${NATIVE[kind]}(${property})`;
}
