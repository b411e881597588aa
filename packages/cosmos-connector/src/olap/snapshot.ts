import type { FeedPosition } from "../read/pages/change-pages.js";
import type { Shape } from "../read/schema/shape.js";

export const MIRROR_FORMAT = 1;

/** Tells a container from another of its name. An emulator that starts afresh gives out the same `rid` again. */
export interface Origin {
  readonly rid: string;
  readonly databaseCreated: number;
}

/** How far the change feed has been read. */
export interface Progress {
  readonly latestVersion: readonly FeedPosition[];
  /** Absent where the account does not keep that feed. */
  readonly allVersions?: readonly FeedPosition[] | undefined;
}

/** Parquet files that were written together. They never change. */
export interface Part {
  /** A folder in `data`. */
  readonly folder: string;
  /** The size of each file, by its path within the folder. */
  readonly files: Readonly<Record<string, number>>;
  readonly rows: number;
}

/** A whole state of the mirror, stored as JSON. */
export interface Snapshot {
  readonly format: typeof MIRROR_FORMAT;
  readonly origin: Origin;
  readonly progress: Progress;
  /** What all the documents so far were like, even those that are gone. */
  readonly shape: Shape;
  /** The size of the JSON of all of those. */
  readonly bytes: number;
  /** The typed columns of the parts, in order. */
  readonly columns: readonly { readonly name: string; readonly type: string }[];
  readonly partitionBy: readonly string[];
  /** The number of documents. */
  readonly rows: number;
  readonly base: Part;
  /** The documents that changed since `base` was written. One with no body was deleted. */
  readonly delta?: Part | undefined;
}

export const partsOf = ({ base, delta }: Snapshot): Part[] => (delta ? [base, delta] : [base]);
