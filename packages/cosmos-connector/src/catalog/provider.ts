import type { CatalogProvider } from "@ursid/engine";

/** The catalog of a Cosmos DB account. It answers to the class name of Microsoft's, so that settings carry over. */
export const cosmosCatalog: CatalogProvider = {
  names: ["com.azure.cosmos.spark.CosmosCatalog", "cosmos"],
  open: async (request) => new (await import("./cosmos-catalog.js")).CosmosCatalog(request),
};
