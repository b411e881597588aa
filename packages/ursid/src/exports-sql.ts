import { cosmosCatalog } from "@ursid/cosmos-connector";
import { registerCatalogProvider } from "@ursid/engine";

export { Catalog, type ColumnInfo, type SqlParameters, type TableInfo } from "@ursid/engine";

registerCatalogProvider(cosmosCatalog);
