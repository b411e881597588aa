import { ContainerRids } from "../protocol/rid.js";
import type { DocumentTable, Storage } from "../storage/storage.js";
import type { Budget } from "./budget.js";
import type { Database, OwnerRecord } from "./database.js";
import type { ContainerDefinition } from "./definition.js";
import { KeyScheme } from "./key-scheme.js";
import type { Range } from "./range.js";
import { RangeMap } from "./range-map.js";

export interface ContainerRecord extends OwnerRecord {
  /** The number of its database. */
  readonly database: number;
  definition: ContainerDefinition;
}

export class Container {
  readonly rids: ContainerRids;
  readonly rid: string;
  readonly self: string;
  readonly catalogKey: string;
  readonly keys: KeyScheme;
  readonly ranges: RangeMap;
  readonly table: DocumentTable;
  /** The highest sequence number that a document has had. */
  lastSequence: number;

  constructor(
    readonly record: ContainerRecord,
    readonly database: Database,
    storage: Storage,
  ) {
    this.rids = new ContainerRids(record.database, record.number);
    this.rid = this.rids.container;
    this.self = `${database.self}colls/${this.rid}/`;
    this.catalogKey = `container/${record.number}`;
    this.keys = new KeyScheme(record.definition.partitionKey);
    this.ranges = new RangeMap(storage, record.number, this.keys);
    this.table = storage.table(record.number);
    this.lastSequence = this.ranges.live.reduce((last, range) => Math.max(last, range.record.lastSequence), 0);
  }

  /** The budget, brought up to date, that pays for work on a range. */
  budgetOf(range: Range): Budget {
    const { offer } = this.record;
    if (offer) return range.budget.refill(offer.ru / this.ranges.live.length);
    return this.database.budget.refill(this.database.record.offer?.ru ?? Infinity);
  }

  /** Stores the counters that writes to a range have moved. */
  saveProgress(range: Range): void {
    range.record.lastSequence = this.lastSequence;
    this.ranges.save(range);
  }
}
