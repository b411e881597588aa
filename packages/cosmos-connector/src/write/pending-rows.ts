import { idText, type Operation } from "./operation.js";

const MAX_BYTES = 32 * 1024 * 1024;
const IDS_SHOWN = 20;

/**
 * The rows that a task has taken and not finished. Of the rows for one document only the first may be sent, since
 * neither a bulk request nor a retry keeps order, and the last row must win.
 */
export class PendingRows {
  count = 0;
  #bytes = 0;
  readonly #maxRows: number;
  readonly #first = new Map<number, Operation>();

  constructor(maxRows: number) {
    this.#maxRows = maxRows;
  }

  get isFull(): boolean {
    return this.count >= this.#maxRows || this.#bytes >= MAX_BYTES;
  }

  /** Returns whether the row may be sent now. */
  add(operation: Operation): boolean {
    this.count++;
    this.#bytes += operation.size;
    const first = this.#first.get(operation.identity);
    if (first) {
      first.followers ??= [];
      first.followers.push(operation);
    } else {
      this.#first.set(operation.identity, operation);
    }
    return !first;
  }

  /** Returns the row that was waiting for this one, if any. */
  finish(operation: Operation): Operation | undefined {
    this.count--;
    this.#bytes -= operation.size;
    const next = operation.followers?.shift();
    if (next) {
      next.followers = operation.followers;
      this.#first.set(operation.identity, next);
    } else {
      this.#first.delete(operation.identity);
    }
    return next;
  }

  /** How many may be stored although no reply said so. */
  countUnclear(): number {
    return [...this.#first.values()].filter((operation) => operation.unclear).length;
  }

  /** For a message: the ids, those that have been tried first. */
  describe(): string {
    const oldest = [...this.#first.values()].sort((a, b) => b.retries - a.retries).slice(0, IDS_SHOWN);
    const more = this.count > oldest.length ? ` and ${this.count - oldest.length} more` : "";
    return `${oldest.map(({ batch, row }) => idText(batch, row)).join(", ")}${more}`;
  }
}
