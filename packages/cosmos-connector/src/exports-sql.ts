export { cosmosCatalog } from "./catalog/provider.js";
