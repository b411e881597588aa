import { createSecureContext } from "node:tls";
import { Client, type ClientReadableStream, credentials, Metadata } from "@grpc/grpc-js";
import { UnsupportedError } from "@ursid/engine";
import { decode, encode, pathOf } from "../protocol/codec.js";
import { ANSWERS, type Answer, type Method, type Result } from "../protocol/messages.js";
import type { Connection } from "./connection-string.js";

// A server hangs up on a client that pings more often than every five minutes.
const KEEPALIVE_MS = 6 * 60_000;

const asItIs = (bytes: Buffer) => bytes;

/** The calls of one connection. It opens on first use, and keeps the process alive only while a call is under way. */
export class Channel {
  readonly #connection: Connection;
  readonly #client: Client;

  constructor(connection: Connection) {
    this.#connection = connection;
    // Node's own roots, so that the cluster is trusted by the same rules as every other service.
    const security = connection.tls
      ? credentials.createFromSecureContext(createSecureContext())
      : credentials.createInsecure();
    this.#client = new Client(`dns:${connection.address}`, security, {
      "grpc.max_receive_message_length": -1,
      "grpc.keepalive_time_ms": KEEPALIVE_MS,
      "grpc.initial_reconnect_backoff_ms": 100,
      "grpc.max_reconnect_backoff_ms": 2000,
      "grpc.service_config_disable_resolution": 1,
      "grpc.use_local_subchannel_pool": 1,
      "grpc.enable_channelz": 0,
      // A token for loopback may be in plain text, so it must not leave by way of a proxy.
      "grpc.enable_http_proxy": connection.loopback ? 0 : 1,
    });
  }

  /** Rejects with gRPC's own error, or with the signal's reason. */
  call<M extends Method>(
    method: M,
    request: object,
    { signal, timeoutMs = Infinity }: { signal?: AbortSignal; timeoutMs?: number },
  ): Promise<Answer<M>> {
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      const read = (bytes: Buffer) => decode(ANSWERS[method], bytes) as Answer<M>;
      const [body, options] = [this.#encode(method, request), { deadline: Date.now() + timeoutMs }];
      const cancel = () => call.cancel();
      const call = this.#client.makeUnaryRequest(
        pathOf(method),
        asItIs,
        read,
        body,
        this.#headers(),
        options,
        (error, answer) => {
          signal?.removeEventListener("abort", cancel);
          if (error) reject(signal?.aborted ? signal.reason : error);
          else resolve(answer!);
        },
      );
      signal?.addEventListener("abort", cancel);
    });
  }

  stream(method: "ExecutePlan" | "ReattachExecute", request: object): ClientReadableStream<Result> {
    const [read, body] = [(bytes: Buffer) => decode("Result", bytes), this.#encode(method, request)];
    const stream = this.#client.makeServerStreamRequest(pathOf(method), asItIs, read, body, this.#headers());
    // Cancelling raises an error, perhaps when no one reads any more. A reader gets it from the iterator.
    return stream.on("error", () => undefined);
  }

  close(): void {
    this.#client.close();
  }

  #encode(method: Method, request: object): Buffer {
    const body = encode(method, request);
    const limit = this.#connection.maxMessageBytes;
    if (body.length <= limit) return body;
    throw new UnsupportedError(
      `With its local rows, this plan is ${body.length} bytes, and the cluster takes ${limit}. Put the rows in a file that the cluster can read, or write them in parts.`,
    );
  }

  #headers(): Metadata {
    const metadata = new Metadata();
    for (const [name, value] of this.#connection.headers) metadata.set(name, value);
    return metadata;
  }
}
