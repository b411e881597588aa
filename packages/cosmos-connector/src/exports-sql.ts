export { cosmosFunctions, keyFunctions } from "./catalog/key-functions.js";
export { cosmosCatalog } from "./catalog/provider.js";
