import { cosmosCatalog, keyFunctions } from "@ursid/cosmos-connector";
import { registerBuiltInFunctions, registerCatalogProvider } from "@ursid/engine";

export { cosmosFunctions } from "@ursid/cosmos-connector";
export { Catalog, type ColumnInfo, type SqlParameters, type TableInfo, type UdfRegistry } from "@ursid/engine";

registerCatalogProvider(cosmosCatalog);
registerBuiltInFunctions(keyFunctions);
