export { matchName } from "./common/text.js";
export { checkFiles } from "./files/check-files.js";
export { xlsxOptions } from "./files/options.js";
export { csvWriteOptions, jsonWriteOptions, parquetWriteOptions } from "./files/write/options.js";
