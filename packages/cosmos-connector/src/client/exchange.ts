import http from "node:http";
import https from "node:https";
import type { PipelineRequest } from "@azure/core-rest-pipeline";

/** A bulk request whose body is already bytes, and what came of it. */
export interface Exchange {
  readonly rangeId: string;
  readonly body: Buffer;
  response?: RawResponse | undefined;
  /** Why the last attempt got no response. */
  failure?: string | undefined;
  /** Some attempt, perhaps one that the SDK went on to repeat, may have been applied. */
  unclear?: boolean;
}

export interface RawResponse {
  readonly status: number;
  readonly headers: http.IncomingHttpHeaders;
  readonly body: Buffer;
}

/** The way to one range as the SDK laid it out: its region, its signature and its pool of connections. */
export interface Route {
  readonly transport: typeof http | typeof https;
  readonly options: http.RequestOptions;
  /** Names and values in turn. */
  readonly headers: readonly string[];
}

const NEVER_SENT = new Set(["ECONNREFUSED", "ENOTFOUND", "EAI_AGAIN"]);

/** Turns the SDK's request for an atomic batch into the route for bulk. Neither body nor range is signed. */
export function routeOf(request: PipelineRequest, rangeId: string): Route {
  const { protocol, host, hostname, port, pathname } = new URL(request.url);
  const { "x-ms-documentdb-partitionkey": _, ...signed } = request.headers.toJSON();
  const headers = {
    ...signed,
    host,
    "x-ms-documentdb-partitionkeyrangeid": rangeId,
    "x-ms-cosmos-batch-atomic": "false",
    "x-ms-cosmos-batch-continue-on-error": "true",
    prefer: "return=minimal",
  };
  return {
    transport: protocol === "https:" ? https : http,
    options: { method: "POST", hostname, port, path: pathname, agent: request.agent as http.Agent },
    headers: Object.entries(headers).flat(),
  };
}

/** Sends the exchange once and fills in its outcome. Rejects, as the SDK expects, when there is no response. */
export async function attempt(
  route: Route,
  exchange: Exchange,
  signal: AbortSignal,
  timeoutMs: number,
): Promise<RawResponse> {
  exchange.response = exchange.failure = undefined;
  try {
    exchange.response = await post(route, exchange.body, signal, timeoutMs);
    exchange.unclear ||= exchange.response.status === 408 || exchange.response.status >= 500;
    return exchange.response;
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    exchange.failure = message || code;
    exchange.unclear ||= !NEVER_SENT.has(code ?? "");
    throw error;
  }
}

function post(
  { transport, options, headers }: Route,
  body: Buffer,
  signal: AbortSignal,
  timeoutMs: number,
): Promise<RawResponse> {
  return new Promise((resolve, reject) => {
    const outgoing = transport.request({ ...options, headers: [...headers, "content-length", String(body.length)] });
    const release = () => {
      clearTimeout(timer);
      signal.removeEventListener("abort", giveUp);
    };
    const fail = (error: Error) => {
      release();
      reject(error);
    };
    const giveUp = () => {
      // The SDK tells a timeout by this name.
      fail(Object.assign(new Error("no answer came in time"), { name: "AbortError" }));
      outgoing.destroy();
    };
    const timer = setTimeout(giveUp, timeoutMs);
    signal.addEventListener("abort", giveUp);
    outgoing.on("error", fail).on("response", (incoming) => {
      const chunks: Buffer[] = [];
      incoming.on("data", (chunk) => chunks.push(chunk)).on("error", fail);
      incoming.on("end", () => {
        release();
        const whole = chunks.length === 1 ? chunks[0]! : Buffer.concat(chunks);
        resolve({ status: incoming.statusCode!, headers: incoming.headers, body: whole });
      });
    });
    if (signal.aborted) giveUp();
    else outgoing.end(body);
  });
}
