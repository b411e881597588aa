import type { Container, CosmosClient, PartitionKey } from "@azure/cosmos";
import { messageOf } from "@ursid/engine/worker";
import { attempt, type Exchange, type Route, routeOf } from "./exchange.js";
import { DivertingHttpClient } from "./http-client.js";
import { pipeline } from "./sdk.js";
import { createSdkClient } from "./sdk-client.js";
import type { Account, Target } from "./target.js";

/** Far less than a signature lasts, so that a change of region is soon followed. */
const ROUTE_LIFETIME_MS = 2000;

const shared = new Map<string, AccountClient>();

/** The SDK's client for one account. Signing, the choice of region and connection pooling are all the SDK's. */
export class AccountClient {
  readonly sdk: CosmosClient;
  readonly http: DivertingHttpClient;
  readonly #timeoutMs: number;
  readonly #routes = new Map<string, { route: Route; expires: number }>();

  /** This thread's one client for the account, which its tasks share. */
  static for(account: Account): AccountClient {
    const identity = JSON.stringify(account);
    const client = shared.get(identity) ?? new AccountClient(account);
    shared.set(identity, client);
    return client;
  }

  constructor(account: Account, closed?: AbortSignal) {
    this.http = new DivertingHttpClient(closed);
    this.#timeoutMs = account.requestTimeoutMs;
    this.sdk = createSdkClient(account, this.http);
  }

  container({ database, container }: Target): Container {
    return this.sdk.database(database).container(container);
  }

  /**
   * Sends the exchange and fills in its outcome; never rejects. `key` gives any key in it, for the SDK's failover.
   *
   * A call through the SDK costs more CPU than a hundred rows do. So a route that has just worked is used again
   * directly for a moment. Any error drops it, and the retry then meets the SDK's own failover.
   */
  async sendBulk(
    container: Container,
    exchange: Exchange,
    key: () => PartitionKey,
    signal: AbortSignal,
  ): Promise<void> {
    const name = `${container.url}#${exchange.rangeId}`;
    const known = this.#routes.get(name);
    if (known && Date.now() < known.expires) {
      await attempt(known.route, exchange, signal, this.#timeoutMs).catch(() => undefined);
    } else {
      const expires = Date.now() + ROUTE_LIFETIME_MS;
      const route = await this.#sendThroughSdk(container, exchange, key(), signal);
      if (route) this.#routes.set(name, { route, expires });
    }
    if (!exchange.response || exchange.response.status >= 400) this.#routes.delete(name);
  }

  async #sendThroughSdk(
    container: Container,
    exchange: Exchange,
    key: PartitionKey,
    abortSignal: AbortSignal,
  ): Promise<Route | undefined> {
    let route: Route | undefined;
    try {
      await this.http.divert(
        (initialHeaders) => container.items.batch([], key, { initialHeaders, abortSignal }),
        async (request) => {
          route = routeOf(request, exchange.rangeId);
          const { status, headers } = await attempt(route, exchange, abortSignal, this.#timeoutMs);
          // The SDK parses whatever body it is given, and needs only the status and the headers.
          const bodyAsText = status < 400 ? "[]" : "{}";
          return {
            request,
            status,
            headers: pipeline.createHttpHeaders(headers as Record<string, string>),
            bodyAsText,
          };
        },
      );
    } catch (error) {
      if (!exchange.response) exchange.failure ??= messageOf(error);
    }
    return route;
  }
}
