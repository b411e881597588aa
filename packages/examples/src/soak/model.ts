// What each strategy should do to a container, as plainly as it can be said.

export const STRATEGIES = [
  "ItemOverwrite",
  "ItemAppend",
  "ItemDelete",
  "ItemDeleteIfNotModified",
  "ItemOverwriteIfNotModified",
  "ItemPatch",
  "ItemPatchIfExists",
  "ItemBulkUpdate",
] as const;

export type Strategy = (typeof STRATEGIES)[number];

export interface Stored {
  readonly id: string;
  readonly pk: string;
  /** The number of the last row that was applied. */
  readonly n: number;
  /** For a patch: how many rows were applied, and which. */
  readonly count?: number;
  readonly log?: readonly number[];
}

export interface InputRow {
  readonly id: string;
  readonly pk: string;
  readonly n: number;
  /** `current` is the etag that the document had before the write. */
  readonly etag: "current" | "stale" | "none";
  readonly operationType: "create" | "replace" | "upsert" | "delete" | "read";
}

export type Outcome = "written" | "skipped" | "failed";

export class Model {
  readonly documents: Map<string, Stored>;
  readonly #untouched: Set<string>;

  constructor(initial: readonly Stored[]) {
    this.documents = new Map(initial.map((document) => [document.id, document]));
    this.#untouched = new Set(this.documents.keys());
  }

  apply(strategy: Strategy, { id, pk, n, etag }: InputRow): Outcome {
    const stored = this.documents.get(id);
    const matches = etag === "current" && this.#untouched.has(id);
    const change = (allowed: unknown, document?: Stored): Outcome => {
      if (!allowed) return strategy === "ItemPatch" ? "failed" : "skipped";
      this.#untouched.delete(id);
      if (document) this.documents.set(id, document);
      else this.documents.delete(id);
      return "written";
    };
    switch (strategy) {
      case "ItemOverwrite":
        return change(true, { id, pk, n });
      case "ItemAppend":
        return change(!stored, { id, pk, n });
      case "ItemDelete":
        return change(stored);
      case "ItemDeleteIfNotModified":
        return change(matches);
      case "ItemOverwriteIfNotModified":
        return change(etag === "none" ? !stored : matches, { id, pk, n });
      case "ItemBulkUpdate":
        return change(true, { ...stored, id, pk, n });
      default:
        return change(stored, stored && { ...stored, n, count: stored.count! + 1, log: [...stored.log!, n] });
    }
  }

  /** Applies all the rows or none, and returns which. */
  transact(rows: readonly InputRow[]): boolean {
    const changes = new Map<string, Stored | undefined>();
    for (const { id, pk, n, operationType } of rows) {
      const exists = (changes.has(id) ? changes.get(id) : this.documents.get(id)) !== undefined;
      if (operationType !== "upsert" && exists === (operationType === "create")) return false;
      if (operationType !== "read") changes.set(id, operationType === "delete" ? undefined : { id, pk, n });
    }
    for (const [id, document] of changes) {
      if (document) this.documents.set(id, document);
      else this.documents.delete(id);
    }
    return true;
  }
}
