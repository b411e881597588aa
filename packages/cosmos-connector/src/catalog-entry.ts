// This file is at the top so that the paths hold in the bundle too.
export const CATALOG_MODULE = new URL("./catalog/catalog-module.js", import.meta.url);
export const KEY_FUNCTIONS_MODULE = new URL("./catalog/key-functions-module.js", import.meta.url);
