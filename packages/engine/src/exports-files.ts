export { csvWriteOptions, jsonWriteOptions, parquetWriteOptions } from "./files/write/options.js";
