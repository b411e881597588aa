import { LIMITS } from "../protocol/limits.js";
import { badRequest, type ServiceError } from "../protocol/service-error.js";

/** A document or other resource that a query reads. */
export interface Row {
  /** Rises through a feed. Continuations rest on positions, so they hold good on both children of a split. */
  readonly position: number;
  readonly bytes: number;
  /** Its JSON text, made only when needed. */
  text(): string;
}

export interface Paging {
  readonly continuation: string | undefined;
  readonly maxItems: number;
}

export interface Page {
  /** JSON text. */
  readonly rows: readonly string[];
  readonly continuation?: string;
  /** What the page is charged for. */
  readonly scannedBytes: number;
}

/** The rows of a page that is being filled. */
export class PageRows {
  readonly texts: string[] = [];
  bytes = 0;
  readonly #maxItems: number;

  constructor(maxItems: number) {
    this.#maxItems = maxItems;
  }

  /** Adds a row if there is room. An empty page takes any. */
  add(text: string): boolean {
    const { length } = this.texts;
    const bytes = Buffer.byteLength(text);
    if (length >= this.#maxItems || (length > 0 && this.bytes + bytes > LIMITS.responseBytes)) return false;
    this.force(text, bytes);
    return true;
  }

  force(text: string, bytes = Buffer.byteLength(text)): void {
    this.texts.push(text);
    this.bytes += bytes + 1;
  }
}

export function badContinuation(): ServiceError {
  return badRequest("x-ms-continuation is not a token that this emulator gave for this query.");
}
