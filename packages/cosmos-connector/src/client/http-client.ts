import type { HttpClient, PipelineRequest, PipelineResponse } from "@azure/core-rest-pipeline";
import { messageOf } from "@ursid/engine/worker";
import { postBytes, type RawResponse } from "./post-bytes.js";
import { pipeline } from "./sdk.js";

const MARKER = "x-ursid-exchange";

/** A bulk request whose body is already bytes, and what came of it. */
export interface Exchange {
  readonly rangeId: string;
  readonly body: Buffer;
  response?: RawResponse | undefined;
  /** Why the last attempt got no response. */
  failure?: { readonly code: string | undefined; readonly message: string } | undefined;
  /** Some attempt, perhaps one that the SDK went on to repeat, may have been applied. */
  unclear?: boolean;
}

/** A metadata request got no answer. It has no `code`, so the SDK does not retry it for two minutes. */
export class NoAnswerError extends Error {}

const NEVER_SENT = new Set(["ECONNREFUSED", "ENOTFOUND", "EAI_AGAIN"]);

/**
 * The SDK's transport, with one addition: a request that carries an exchange's marker goes out as that bulk request.
 * This runs after the SDK has signed the request and chosen its region, and neither body nor routing is signed.
 */
export class BulkHttpClient implements HttpClient {
  readonly #inner = pipeline.createDefaultHttpClient();
  readonly #exchanges = new Map<string, Exchange>();
  readonly #closed: AbortSignal | undefined;
  #nextMarker = 0;

  /** `closed` ends every request, even the ones that the SDK makes for itself and gives no signal. */
  constructor(closed?: AbortSignal) {
    this.#closed = closed;
  }

  /** Runs an SDK call that must send the given headers, to have its request replaced by the exchange. */
  async carry(exchange: Exchange, call: (headers: Record<string, string>) => Promise<unknown>): Promise<void> {
    const marker = String(this.#nextMarker++);
    this.#exchanges.set(marker, exchange);
    try {
      await call({ [MARKER]: marker });
    } catch (error) {
      if (!exchange.response) exchange.failure ??= { code: undefined, message: messageOf(error) };
    } finally {
      this.#exchanges.delete(marker);
    }
  }

  sendRequest(request: PipelineRequest): Promise<PipelineResponse> {
    const exchange = this.#exchanges.get(request.headers.get(MARKER) ?? "");
    return exchange ? this.#sendBulk(request, exchange) : this.#sendPlain(request);
  }

  async #sendBulk(request: PipelineRequest, exchange: Exchange): Promise<PipelineResponse> {
    request.headers.delete(MARKER);
    request.headers.delete("x-ms-documentdb-partitionkey");
    const headers = request.headers.toJSON();
    headers["x-ms-documentdb-partitionkeyrangeid"] = exchange.rangeId;
    headers["x-ms-cosmos-batch-atomic"] = "false";
    headers["x-ms-cosmos-batch-continue-on-error"] = "true";
    headers.prefer = "return=minimal";
    exchange.response = exchange.failure = undefined;
    try {
      const response = await postBytes(request, headers, exchange.body);
      const { status } = response;
      exchange.response = response;
      exchange.unclear ||= status === 408 || status >= 500;
      // The SDK parses whatever body it is given, and needs only the status and the headers.
      const replied = pipeline.createHttpHeaders(response.headers as Record<string, string>);
      return { request, status, headers: replied, bodyAsText: status < 400 ? "[]" : "{}" };
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      exchange.failure = { code, message: messageOf(error) || String(code) };
      exchange.unclear ||= !NEVER_SENT.has(code ?? "");
      throw error;
    }
  }

  async #sendPlain(request: PipelineRequest): Promise<PipelineResponse> {
    if (this.#closed) request.abortSignal = AbortSignal.any([this.#closed, request.abortSignal as AbortSignal]);
    const response = await this.#inner.sendRequest(request).catch((error: NodeJS.ErrnoException) => {
      throw new NoAnswerError(error.name === "AbortError" ? "no answer came in time" : error.message || error.code);
    });
    if (looksLikeCosmos(request, response)) return response;
    const message = `the answer (HTTP ${response.status}) is not from Cosmos DB`;
    return {
      ...response,
      status: Math.max(response.status, 400),
      bodyAsText: JSON.stringify({ code: "NotCosmos", message }),
    };
  }
}

// A proxy or another kind of server answers with HTML, other JSON or nothing, and the SDK would trip over it.
function looksLikeCosmos({ url }: PipelineRequest, { status, bodyAsText }: PipelineResponse): boolean {
  if (status === 204 || status === 304) return true;
  const isAccount = status === 200 && new URL(url).pathname === "/";
  return /^\s*\{/.test(bodyAsText ?? "") && (!isAccount || bodyAsText!.includes('"writableLocations"'));
}
