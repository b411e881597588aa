import type { ValueKind } from "@ursid/engine";
import { always } from "./keys.js";

const endpoint: ValueKind<string> = {
  expected: "a URL such as https://NAME.documents.azure.com",
  parse(text) {
    const url = URL.canParse(text.trim()) ? new URL(text.trim()) : undefined;
    const plain = url && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/`;
    return plain ? url.origin : undefined;
  },
};

const base64: ValueKind<string> = {
  expected: "the account's key, in base64",
  parse: (text) => (/^[A-Za-z0-9+/]+={0,2}$/.test(text.trim()) ? text.trim() : undefined),
};

const resourceName: ValueKind<string> = {
  expected: "a name without / \\ ? # or a space at the end",
  parse: (text) => (/^[^/\\?#]*[^/\\?# ]$/.test(text) && !/^\.\.?$/.test(text) ? text : undefined),
};

const headerText: ValueKind<string> = {
  expected: "printable ASCII",
  parse: (text) => (/^[ -~]*$/.test(text) ? text : undefined),
};

export const accountOptions = {
  options: {
    "spark.cosmos.accountEndpoint": {
      kind: endpoint,
      required: true,
      // A connection string pasted here by mistake holds the key.
      secret: true,
      doc: "The account's address.",
    },
    "spark.cosmos.accountKey": { kind: base64, required: true, secret: true, doc: "A read-write master key." },
    "spark.cosmos.database": { kind: resourceName, required: true, doc: "The database, which must exist." },
    "spark.cosmos.container": { kind: resourceName, required: true, doc: "The container, which must exist." },
    "spark.cosmos.applicationName": { kind: headerText, doc: "Added to the user agent of every request." },
  },
  unsupported: {
    "spark.cosmos.auth.type": "MasterKey",
    "spark.cosmos.account.azureEnvironment": "Azure",
    "spark.cosmos.throughputControl.enabled": "false",
    ...always(`
      auth.aad.{clientId,clientSecret,clientCertPemBase64,clientCertSendChain,resourceId,audience}
      account.{tenantId,subscriptionId,resourceGroupName} account.azureEnvironment.{aad,management,management.scope}
      preferredRegionsList preferredRegions additionalHeaders
      throughputControl.{name,targetThroughput,targetThroughputThreshold,priorityLevel,throughputBucket}
      throughputControl.{accountEndpoint,accountKey,preferredRegionsList}
      throughputControl.globalControl.{useDedicatedContainer,database,container,renewIntervalInMS,expireIntervalInMS}
      diagnostics diagnostics.sampling.{maxCount,intervalInSeconds}
      diagnostics.thresholds.{latency.pointOperationInMs,latency.nonPointOperationInMs,requestCharge}`),
  },
} as const;
