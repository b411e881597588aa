import type { RowBatch } from "@ursid/engine/worker";
import { MAX_TRANSACTION_ROWS } from "../../documents/limits.js";
import { FIRST_KEY, type TaskConfig } from "../protocol.js";
import { Operation } from "./operation.js";

/** Turns rows into operations: each by itself, or a key's rows together. */
export interface Intake {
  add(batch: RowBatch, row: number): void;
  end(): void;
}

export function intakeFor({ flow, container }: TaskConfig, take: (operation: Operation, rows: number) => void): Intake {
  if (flow.mode === "atomic") return new KeyRuns(container.key.paths.length, take);
  return { add: (batch, row) => take(new Operation(batch, row), 1), end: () => undefined };
}

/** Gathers each run of rows with one key value into a transaction. The plan has sorted them by key. */
class KeyRuns implements Intake {
  readonly #levels: number;
  readonly #onRun: (first: Operation, rows: number) => void;
  #members: Operation[] = [];
  #rows = 0;

  /** A run that is over the limit is only counted from there on. */
  constructor(levels: number, onRun: (first: Operation, rows: number) => void) {
    this.#levels = levels;
    this.#onRun = onRun;
  }

  add(batch: RowBatch, row: number): void {
    const operation = new Operation(batch, row);
    if (this.#rows > 0 && !sameKey(this.#members[0]!, operation, this.#levels)) this.end();
    if (this.#rows++ <= MAX_TRANSACTION_ROWS) this.#members.push(operation);
  }

  end(): void {
    const [members, rows] = [this.#members, this.#rows];
    this.#members = [];
    this.#rows = 0;
    if (rows === 0) return;
    members[0]!.members = members;
    this.#onRun(members[0]!, rows);
  }
}

export function sameKey(a: Operation, b: Operation, levels: number): boolean {
  for (let field = FIRST_KEY; field < FIRST_KEY + levels; field++) {
    if (!sameField(a, b, field) && !sameValue(a.text(field) ?? "{}", b.text(field) ?? "{}")) return false;
  }
  return true;
}

export function sameField(a: Operation, b: Operation, field: number): boolean {
  const [start, other] = [a.batch.start(a.row, field), b.batch.start(b.row, field)];
  const length = a.batch.end(a.row, field) - start;
  if (length !== b.batch.end(b.row, field) - other) return false;
  for (let at = 0; at < length; at++) if (a.batch.bytes[start + at] !== b.batch.bytes[other + at]) return false;
  return true;
}

const sameValue = (a: string, b: string) => a === b || (/^[-\d]/.test(a) && Object.is(Number(a), Number(b)));
