import type { RowBatch } from "@ursid/engine/worker";
import { FIRST_KEY, ID } from "./protocol.js";

/** One row on its way to the service. The document stays as bytes in its batch. */
export class Operation {
  readonly batch: RowBatch;
  readonly row: number;
  /** Bytes that it takes up in a request. */
  readonly size: number;
  /** A hash of key and id: the same for all rows of one document, and rarely for two documents. */
  readonly identity: number;
  /** Transient failures so far. */
  retries = 0;
  /** Back-offs so far, for those and for splits. */
  waits = 0;
  /** The most rows to send it with. It halves when a request is refused whole, until the row at fault is alone. */
  maxCompany = 100;
  /** It was sent and got no clear answer. */
  unclear = false;
  /** Later rows with the same identity, which wait for this one to finish. */
  followers: Operation[] | undefined = undefined;
  /** How many rows of its batch are pending, shared by them. */
  batchUse: { rows: number } | undefined = undefined;
  /** The next in its bucket of `PendingRows`. */
  sibling: Operation | undefined = undefined;

  constructor(batch: RowBatch, row: number, size: number, identity: number) {
    this.batch = batch;
    this.row = row;
    this.size = size;
    this.identity = identity;
  }
}

/** A row's partition key as a JSON array, in which `{}` is an absent level. */
export function keyJson(batch: RowBatch, row: number, levels: number): string {
  return `[${Array.from({ length: levels }, (_, level) => batch.text(row, FIRST_KEY + level) ?? "{}").join(",")}]`;
}

const clip = (text: string) => (text.length > 200 ? `${text.slice(0, 200)}…` : text);

export function idText(batch: RowBatch, row: number): string {
  return clip(batch.text(row, ID) ?? "(none)");
}

export function describeRow(batch: RowBatch, row: number, levels: number): string {
  return `row with id ${idText(batch, row)} and partition key ${clip(keyJson(batch, row, levels))}`;
}
