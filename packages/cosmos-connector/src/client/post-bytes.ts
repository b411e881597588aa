import http from "node:http";
import https from "node:https";
import type { PipelineRequest } from "@azure/core-rest-pipeline";

export interface RawResponse {
  readonly status: number;
  readonly headers: http.IncomingHttpHeaders;
  readonly body: Buffer;
}

/**
 * Posts bytes to the address that the SDK chose, on its pooled connections and within its timeout. The SDK's own
 * transport does the same through wrappers that cost more than the request.
 */
export function postBytes(
  request: PipelineRequest,
  headers: http.OutgoingHttpHeaders,
  body: Buffer,
): Promise<RawResponse> {
  const { url, abortSignal } = request;
  return new Promise((resolve, reject) => {
    // The SDK tells a timeout by this name, and retries some network errors by their codes.
    const aborted = () => Object.assign(new Error("no answer came in time"), { name: "AbortError" });
    if (abortSignal?.aborted) return reject(aborted());
    const agent = request.agent as http.Agent;
    const outgoing = (url.startsWith("https:") ? https : http).request(
      url,
      { method: "POST", agent, headers },
      (incoming) => {
        const chunks: Buffer[] = [];
        incoming.on("data", (chunk) => chunks.push(chunk)).on("error", reject);
        incoming.on("end", () => {
          const whole = chunks.length === 1 ? chunks[0]! : Buffer.concat(chunks);
          resolve({ status: incoming.statusCode!, headers: incoming.headers, body: whole });
        });
      },
    );
    // The signal belongs to this one attempt, so its listener needs no removing.
    abortSignal?.addEventListener("abort", () => {
      reject(aborted());
      outgoing.destroy();
    });
    outgoing.on("error", reject).end(body);
  });
}
