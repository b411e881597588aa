export { Catalog, type ColumnInfo, type TableInfo } from "./api/catalog.js";
export type { SqlParameters } from "./api/sql-host.js";
export { registerBuiltInFunctions, type UdfRegistry } from "./api/udf-registry.js";
export {
  type CatalogPlugin,
  type CatalogProvider,
  type CatalogRequest,
  registerCatalogProvider,
  type TableDefinition,
} from "./catalog/plugin.js";
export { isSecret } from "./catalog/secrets.js";
