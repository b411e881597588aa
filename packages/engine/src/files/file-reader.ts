import type { DuckDBType, DuckDBValue } from "@duckdb/node-api";
import { DataError } from "../common/errors.js";
import type { ReadCommand } from "../connector/backend.js";
import { newAttribute } from "../plan/expression.js";
import type { FileSource } from "../plan/file-source.js";
import { freeze, type Plan } from "../plan/plan.js";
import type { StructField } from "../types/data-type.js";
import type { FoundFile } from "./find-files.js";

export const MAX_COLUMNS = 20_480;

/** Runs the queries with which a reader looks into its files. */
export interface Inspector {
  /** Aborts when the session stops. */
  readonly signal?: AbortSignal;
  /** A private folder that lasts as long as the session. */
  scratchFolder?(): Promise<string>;
  rows(sql: string): Promise<DuckDBValue[][]>;
  columns(sql: string): Promise<{ name: string; type: DuckDBType }[]>;
}

export type FileReader = (command: ReadCommand, inspector: Inspector) => Promise<Plan>;

export function locate(files: readonly FoundFile[]): { paths: string[]; bytes: number } {
  return { paths: files.map((file) => file.path), bytes: files.reduce((sum, file) => sum + file.bytes, 0) };
}

/** As in Spark, every column of a file may be null. Where no file holds a row, the frame is empty. */
export function scanPlan(source: FileSource, fields: readonly Pick<StructField, "name" | "dataType">[]): Plan {
  const output = fields.map((field) => newAttribute(field.name, field.dataType, true));
  return freeze(source.paths.length > 0 ? { kind: "scan", source, output } : { kind: "rows", rows: [], output });
}

export function checkColumnCount(count: number, path: string): void {
  if (count > MAX_COLUMNS)
    throw new DataError("TOO_MANY_COLUMNS", `${path} has more than the limit of ${MAX_COLUMNS} columns or fields.`);
}
