import type { Target } from "../client/target.js";
import type { CosmosValues } from "./cosmos-options.js";

/** The container that the options name, and how to reach it. */
export function parseTarget(values: CosmosValues): Target {
  return {
    account: {
      endpoint: values["spark.cosmos.accountEndpoint"],
      key: values["spark.cosmos.accountKey"],
      applicationName: values["spark.cosmos.applicationName"],
      requestTimeoutMs: values["ursid.write.requestTimeoutMs"],
    },
    database: values["spark.cosmos.database"],
    container: values["spark.cosmos.container"],
  };
}
