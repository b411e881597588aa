import type { Container, CosmosClient, PartitionKey } from "@azure/cosmos";
import { BulkHttpClient, type Exchange } from "./http-client.js";
import { cosmos } from "./sdk.js";
import type { Account, Target } from "./target.js";

const shared = new Map<string, AccountClient>();

/** The SDK's client for one account. Signing, the choice of region and connection pooling are all the SDK's. */
export class AccountClient {
  readonly sdk: CosmosClient;
  readonly #http: BulkHttpClient;

  /** This thread's one client for the account, which its tasks share. */
  static for(account: Account): AccountClient {
    const identity = JSON.stringify(account);
    const client = shared.get(identity) ?? new AccountClient(account);
    shared.set(identity, client);
    return client;
  }

  constructor(account: Account, closed?: AbortSignal) {
    this.#http = new BulkHttpClient(closed);
    this.sdk = new cosmos.CosmosClient({
      endpoint: account.endpoint,
      key: account.key,
      httpClient: this.#http,
      userAgentSuffix: ["ursid", account.applicationName].filter(Boolean).join(" "),
      connectionPolicy: {
        requestTimeout: account.requestTimeoutMs,
        // The writer waits out a 429 itself, so that it can count it and slow the whole range.
        retryOptions: { maxRetryAttemptCount: 0 },
      },
    });
  }

  container({ database, container }: Target): Container {
    return this.sdk.database(database).container(container);
  }

  /** Sends the exchange and fills in its outcome; never rejects. `key` is any key in it, for the SDK's failover. */
  sendBulk(container: Container, exchange: Exchange, key: PartitionKey, abortSignal: AbortSignal): Promise<void> {
    return this.#http.carry(exchange, (initialHeaders) =>
      container.items.batch([], key, { initialHeaders, abortSignal }),
    );
  }
}
