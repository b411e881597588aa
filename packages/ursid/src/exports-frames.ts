export {
  type Aggregates,
  DataFrameNaFunctions,
  type DropOptions,
  type FillValue,
  GroupedData,
  type JoinCondition,
  type JoinType,
  type Names,
  type Replacements,
  type Subset,
  Window,
  WindowSpec,
} from "@ursid/engine";
