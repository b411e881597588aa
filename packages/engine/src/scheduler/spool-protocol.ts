// What crosses between the driver and a task that produces rows.
import type { MessagePort } from "node:worker_threads";

/** A call of a module's `readPartition`. */
export interface Reading {
  readonly module: string;
  readonly partitionId: number;
  readonly partition: unknown;
  readonly config: unknown;
}

export interface SpoolRequest {
  readonly reading: Reading;
  /** The path of the task's files, but for a number. */
  readonly prefix: string;
  readonly port: MessagePort;
}

/** A finished file: one JSON array of records. */
export interface SpoolFile {
  readonly path: string;
  readonly partitionId: number;
  /** No record is longer. */
  readonly largestPage: number;
}

export type SpoolOutput =
  { readonly kind: "file"; readonly file: SpoolFile } | { readonly kind: "message"; readonly message: unknown };

/** `taken` says that the driver has taken all the files that it knew of, and how many those were. */
export type SpoolInput = { readonly kind: "taken"; readonly count: number } | { readonly kind: "cancel" };
