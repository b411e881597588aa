import type { Query } from "../protocol.js";

/** The only way that a name enters a query. Values never do: they are parameters. */
const quoteName = (name: string) =>
  JSON.stringify(name).replace(/[^ -~]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);

export const propertyAt = (path: readonly string[]): string =>
  `r${path.map((name) => `[${quoteName(name)}]`).join("")}`;

/** A condition's text; undefined for one that every document passes. */
export type Condition = string | undefined;

export function allOf(conditions: readonly Condition[]): Condition {
  const limiting = conditions.filter((condition) => condition !== undefined);
  return limiting.length > 1 ? `(${limiting.join(" AND ")})` : limiting[0];
}

export function anyOf(conditions: readonly Condition[]): Condition {
  if (conditions.includes(undefined)) return undefined;
  return conditions.length > 1 ? `(${conditions.join(" OR ")})` : (conditions[0] ?? "false");
}

/** The values of one query. */
export class Parameters {
  readonly values: unknown[] = [];

  /** The name that stands for the value. */
  readonly add = (value: unknown): string => `@p${this.values.push(value) - 1}`;

  /** A query for these top-level properties, or else whole documents, of those that pass. */
  query(properties: readonly string[] | undefined, condition: Condition): Query {
    const members = properties?.map((name) => `${quoteName(name)}: ${propertyAt([name])}`);
    return {
      query: `SELECT ${members ? `VALUE {${members.join(", ")}}` : "*"} FROM r${condition ? ` WHERE ${condition}` : ""}`,
      parameters: this.values.map((value, index) => ({ name: `@p${index}`, value })),
    };
  }
}
