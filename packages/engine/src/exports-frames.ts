export type { Names } from "./api/data-frame.js";
export { type Aggregates, GroupedData } from "./api/grouped-data.js";
export type { JoinCondition, JoinType } from "./api/join-arguments.js";
export {
  DataFrameNaFunctions,
  type DropOptions,
  type FillValue,
  type Replacements,
  type Subset,
} from "./api/na-functions.js";
export { Window, WindowSpec } from "./columns/window.js";
