import type { HttpClient } from "@azure/core-rest-pipeline";
import type { CosmosClient } from "@azure/cosmos";
import { cosmos } from "./sdk.js";
import type { Account } from "./target.js";

/** The SDK's client, signed in as the account's options say. */
export function createSdkClient(account: Account, httpClient: HttpClient): CosmosClient {
  return new cosmos.CosmosClient({
    endpoint: account.endpoint,
    key: account.key,
    httpClient,
    userAgentSuffix: ["ursid", account.applicationName].filter(Boolean).join(" "),
    connectionPolicy: {
      requestTimeout: account.requestTimeoutMs,
      // The writer waits out a 429 itself, so that it can count it and slow the whole range.
      retryOptions: { maxRetryAttemptCount: 0 },
    },
  });
}
