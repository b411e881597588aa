export { parseConnectionString } from "./options/connection-string.js";
export { maxRuOptions } from "./options/max-ru.js";
