import { parseKeyPath } from "@ursid/partition-key";
import { valueAt } from "../json/values.js";
import type { KeyScheme } from "../model/key-scheme.js";
import type { UniqueKeyPolicy } from "../model/policies.js";
import { identity } from "../sql/values.js";
import type { Change, DocumentTable, StoredDocument } from "../storage/storage.js";

/** Which document holds each value of a container's unique keys. Built on the first write. */
export class UniqueKeys {
  readonly #keys: readonly (readonly (readonly string[])[])[];
  readonly #partitionKey: KeyScheme;
  readonly #table: DocumentTable;
  #holders: Map<string, number> | undefined;

  constructor({ uniqueKeys }: UniqueKeyPolicy, partitionKey: KeyScheme, table: DocumentTable) {
    this.#keys = uniqueKeys.map(({ paths }) => paths.map((path) => parseKeyPath(path)!));
    this.#partitionKey = partitionKey;
    this.#table = table;
  }

  /** A text for each unique key. A key is unique within one partition key, and a missing value counts as null. */
  claimsOf(document: StoredDocument | undefined): string[] {
    if (!document) return [];
    const value: unknown = JSON.parse(document.body.toString());
    const partition = identity(this.#partitionKey.valuesOf(value));
    return this.#keys.map((paths, i) => partition + i + identity(paths.map((path) => valueAt(value, path) ?? null)));
  }

  /** The sequence number of the document that has a claim. */
  holder(claim: string): number | undefined {
    if (!this.#holders) {
      this.#holders = new Map();
      for (const after of this.#table.scan(0)) this.apply({ before: undefined, after });
    }
    return this.#holders.get(claim);
  }

  apply({ before, after }: Change): void {
    if (!this.#holders) return;
    for (const claim of this.claimsOf(before)) this.#holders.delete(claim);
    for (const claim of this.claimsOf(after)) this.#holders.set(claim, after!.sequence);
  }
}
