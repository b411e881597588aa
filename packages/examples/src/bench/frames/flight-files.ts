import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { type DuckDBConnection, DuckDBInstance, DuckDBTimestampValue, type DuckDBValue } from "@duckdb/node-api";

const ALL_FLIGHTS = 3_000_000;

const dataset = (name: string) => fileURLToPath(new URL(`../data/${name}`, import.meta.resolve("vega-datasets")));

export const literal = (text: string): string => `'${text.replaceAll("'", "''")}'`;

export async function connect(): Promise<DuckDBConnection> {
  return (await DuckDBInstance.create(":memory:", { threads: "2" })).connect();
}

/** The flights of vega-datasets, or the first so many, and its airports. */
export async function flightFiles(folder: string, wanted: number) {
  const connection = await connect();
  const copy = async (query: string, name: string) => {
    await connection.run(`COPY (${query}) TO ${literal(join(folder, name))}`);
    return join(folder, name);
  };
  const [all, rows] = [dataset("flights-3m.parquet"), Math.min(wanted, ALL_FLIGHTS)];
  const flights = rows === ALL_FLIGHTS ? all : await copy(`FROM ${literal(all)} LIMIT ${rows}`, "flights.parquet");
  const airports = await copy(`SELECT iata, state FROM ${literal(dataset("airports.csv"))}`, "airports.parquet");
  connection.closeSync();
  return { flights, airports, rows };
}

/** A Parquet file as arrays of numbers and strings, for the libraries that cannot read one. */
export async function readColumns(path: string): Promise<Record<string, (string | number)[]>> {
  const strings = new Map<string, string>();
  const plain = (value: DuckDBValue) => {
    if (typeof value !== "string") return Number(value instanceof DuckDBTimestampValue ? value.micros / 1000n : value);
    // One object for each distinct string, as a dictionary-encoded column would have.
    if (!strings.has(value)) strings.set(value, value);
    return strings.get(value)!;
  };
  const result = await (await connect()).run(`FROM ${literal(path)}`);
  const columns = result.columnNames().map((name) => [name, [] as (string | number)[]] as const);
  for await (const chunk of result)
    for (const [index, [, values]] of columns.entries())
      chunk.visitColumnValues(index, (value) => values.push(plain(value)));
  return Object.fromEntries(columns);
}
