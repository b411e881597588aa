import type { IncomingHttpHeaders } from "node:http";
import { LIMITS } from "./limits.js";
import { badRequest, ServiceError } from "./service-error.js";

/** An HTTP request that has arrived in full. */
export class Request {
  /** The decoded parts of the path: `["dbs", "shop", "colls"]`. */
  readonly segments: readonly string[];
  readonly #headers: IncomingHttpHeaders;

  constructor(
    readonly method: string,
    url: string,
    headers: IncomingHttpHeaders,
    readonly body: Buffer,
    /** The size of the body as it was sent. Past the limit, `body` holds only its start. */
    readonly size: number,
  ) {
    this.#headers = headers;
    this.segments = parsePath(url);
  }

  checkSize(): void {
    if (this.size <= LIMITS.requestBytes) return;
    throw new ServiceError(413, `The request has ${this.size} bytes, over the limit of ${LIMITS.requestBytes}.`);
  }

  /** A header by its lower-case name. An empty one counts as absent. */
  header(name: string): string | undefined {
    return this.#headers[name]?.toString() || undefined;
  }

  /** The text of the partition key header. */
  get partitionKey(): string | undefined {
    const text = this.header("x-ms-documentdb-partitionkey");
    // Node reads a header as Latin-1, so UTF-8 would name another key and find nothing.
    if (/[\x80-\xff]/.test(text ?? "")) throw badRequest("The partition key header must escape non-ASCII as \\uXXXX.");
    return text;
  }

  flag(name: string): boolean {
    return this.header(name)?.toLowerCase() === "true";
  }

  get isQuery(): boolean {
    if (this.method !== "POST") return false;
    return this.flag("x-ms-documentdb-isquery") || /^application\/query\+json/i.test(this.header("content-type") ?? "");
  }

  get isQueryPlan(): boolean {
    return this.method === "POST" && this.flag("x-ms-cosmos-is-query-plan-request");
  }

  get prefersMinimal(): boolean {
    return /\breturn=minimal\b/i.test(this.header("prefer") ?? "");
  }
}

function parsePath(url: string): string[] {
  const segments = url.split("?", 1)[0]!.split("/");
  try {
    return segments.filter((segment) => segment !== "").map(decodeURIComponent);
  } catch {
    throw badRequest("The path of the URL is not valid percent-encoded UTF-8.");
  }
}
