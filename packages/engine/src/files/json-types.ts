import { DataError } from "../common/errors.js";
import { BIGINT, BOOLEAN, DOUBLE, MAX_NESTING, STRING } from "../types/atomic.js";
import { ArrayType, type DataType, StructField, StructType } from "../types/data-type.js";
import { checkColumnCount, type Inspector, MAX_COLUMNS } from "./file-reader.js";

/** What DuckDB's `json_structure` gives: a type's name, a one-element array, or an object of structures. */
type Structure = string | [Structure] | { [name: string]: Structure };

interface Inferred {
  fields: readonly StructField[];
  rowCount: number;
}

const WIDE_INTEGER = "'([:,\\[]\\s*)-?[0-9]{16,}(\\s*[,}\\]])'";

/** The fields of all the records, sorted by name as in Spark. A field whose type varies is a string. */
export async function inferJsonFields(table: string, path: string, inspector: Inspector): Promise<Inferred> {
  // Integers that a double would round are swapped for `true` in a second copy: where the two differ, one was there.
  const masked = `CASE WHEN regexp_matches(record, ${WIDE_INTEGER}) THEN json_structure(regexp_replace(record, ${WIDE_INTEGER}, '\\1true\\2', 'g')) END`;
  const groups = await inspector.rows(`SELECT json_structure(record), ${masked}, count(*) FROM ${table} GROUP BY ALL`);
  const root = new Shape({ path, fieldCount: 0 });
  let rowCount = 0;
  for (const [structure, maskedStructure, count] of groups) {
    root.merge(JSON.parse(String(structure)), JSON.parse(String(maskedStructure ?? structure)), 0);
    rowCount += Number(count);
  }
  return { fields: root.fields(), rowCount };
}

/** The top-level names of all the records, each as a string field. */
export async function inferJsonNames(table: string, path: string, inspector: Inspector): Promise<Inferred> {
  const names = `SELECT unnest(list_append(json_keys(record), NULL)) AS name FROM ${table}`;
  const [total, ...groups] = await inspector.rows(
    `SELECT name, count(*) FROM (${names}) GROUP BY name ORDER BY name NULLS FIRST LIMIT ${MAX_COLUMNS + 2}`,
  );
  checkColumnCount(groups.length, path);
  return { fields: groups.map(([name]) => new StructField(String(name), STRING)), rowCount: Number(total?.[1] ?? 0) };
}

/** Everything that has been seen at one place in the records. */
class Shape {
  readonly #file: { path: string; fieldCount: number };
  readonly #scalars = new Set<string>();
  #element: Shape | undefined;
  #fields: Map<string, Shape> | undefined;

  constructor(file: { path: string; fieldCount: number }) {
    this.#file = file;
  }

  merge(structure: Structure, masked: Structure | undefined, depth: number): void {
    if (depth > MAX_NESTING) {
      throw new DataError(
        "MALFORMED_RECORD",
        `${this.#file.path} is nested deeper than the limit of ${MAX_NESTING} levels.`,
      );
    }
    if (typeof structure === "string") {
      if (structure !== "NULL") this.#scalars.add(structure === "UBIGINT" ? "BIGINT" : structure);
      if (masked !== structure) this.#scalars.add("WIDE");
      return;
    }
    const twin = (typeof masked === "object" ? masked : {}) as Record<string, Structure>;
    if (Array.isArray(structure)) {
      this.#element ??= new Shape(this.#file);
      this.#element.merge(structure[0], twin[0], depth + 1);
      return;
    }
    this.#fields ??= new Map();
    for (const [name, child] of Object.entries(structure)) {
      if (!this.#fields.has(name)) {
        checkColumnCount(++this.#file.fieldCount, this.#file.path);
        this.#fields.set(name, new Shape(this.#file));
      }
      this.#fields.get(name)!.merge(child, twin[name], depth + 1);
    }
  }

  fields(): StructField[] {
    return [...(this.#fields ?? [])]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([name, shape]) => new StructField(name, shape.#type()));
  }

  #type(): DataType {
    const scalars = [...this.#scalars].sort().join();
    if (this.#element) return scalars === "" && !this.#fields ? new ArrayType(this.#element.#type()) : STRING;
    if (this.#fields) return scalars === "" ? new StructType(this.fields()) : STRING;
    if (scalars === "BIGINT" || scalars === "BIGINT,WIDE") return BIGINT;
    if (scalars === "DOUBLE" || scalars === "BIGINT,DOUBLE") return DOUBLE;
    return scalars === "BOOLEAN" ? BOOLEAN : STRING;
  }
}
