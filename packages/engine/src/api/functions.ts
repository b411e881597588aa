// What users import as `functions`. A udf needs the workers, which columns know nothing of.
export { udf } from "../closures/udf.js";
export * from "../columns/functions.js";
