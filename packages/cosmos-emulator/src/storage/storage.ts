/** Where a document lives in its container. */
export interface Address {
  /** The hashed partition key, in upper-case hex. */
  readonly epk: string;
  /** Tells apart the documents of one `epk`. */
  readonly name: string;
}

export interface StoredDocument extends Address {
  /** Its place in the container's order of creation, from 1. Never reused; the rid is made of it. */
  readonly sequence: number;
  /** How often it has been written. Two versions within one transaction share an LSN, but not an etag. */
  readonly revision: number;
  /** The log sequence number that its range gave to its last write. */
  readonly lsn: number;
  /** The time of its last write, in epoch seconds. */
  readonly ts: number;
  /** The number of scalar values in it, which prices its deletion. */
  readonly scalars: number;
  /** Its JSON text as it arrived, less system properties. */
  readonly body: Buffer;
}

/** A create has no `before`, and a delete no `after`. */
export interface Change {
  readonly before: StoredDocument | undefined;
  readonly after: StoredDocument | undefined;
  readonly hasExpired?: boolean;
}

/** The documents of one container. It knows nothing of ranges, so a split moves no data. */
export interface DocumentTable {
  get(address: Address): StoredDocument | undefined;
  at(sequence: number): StoredDocument | undefined;
  /** Adds a document, or overwrites the one with its sequence number, which must have the same address. */
  put(document: StoredDocument): void;
  remove(document: StoredDocument): void;
  /** The documents after a sequence number, in order. The table must not change meanwhile. */
  scan(after: number): Iterable<StoredDocument>;
  count(): number;
  drop(): void;
}

/** A list of entries that only grows. */
export interface Log {
  readonly length: number;
  append(entry: Buffer): void;
  at(place: number): Buffer;
  drop(): void;
}

/** Everything that an account keeps. All but `close` is used only inside `transact`. */
export interface Storage {
  /** Runs `work` with nothing in between, and resolves once what it wrote is safe. */
  transact<T>(work: () => T): Promise<T>;
  /** Opens a container's documents. Call it once for each container. */
  table(container: number): DocumentTable;
  /** Opens the log of a container's versions. Call it once for each container. */
  log(container: number): Log;
  /** The catalog records whose keys begin with `prefix`, as an earlier run left them. */
  load<T>(prefix: string): T[];
  save(key: string, record: object): void;
  forget(key: string): void;
  close(): Promise<void>;
}
