// What a back end for a cluster builds on. None of it is for users.

export { isGrouping } from "./analyzer/grouping.js";
export { ownFrame } from "./analyzer/resolve-window.js";
export { isOnCluster } from "./api/frame-session.js";
export { LinkedAbort } from "./common/linked-abort.js";
export { didYouMean } from "./common/text.js";
export type { ReadCommand } from "./connector/backend.js";
export {
  type Cluster,
  type ClusterFormat,
  type ClusterSession,
  type ClusterTable,
  type ClusterWrite,
  isSparkFileFormat,
  registerCluster,
} from "./connector/cluster.js";
export { decodeDecimal } from "./duckdb/decode-value.js";
export { chooseTypes } from "./files/table/choose-types.js";
export { SEEN } from "./files/table/classify.js";
export { constantOf } from "./functions/define.js";
export { findFunction } from "./functions/registry.js";
export { intervalConstant } from "./functions/time/intervals.js";
export {
  type Attribute,
  type Call,
  type Correlations,
  type Frame,
  newAttribute,
  type Resolved,
  type SortOrder,
  type Subquery,
  sameExpression,
  type WindowCall,
} from "./plan/expression.js";
export { layoutOf } from "./plan/layout.js";
export { addedBy, freeze, type Plan, type PlanOf, schemaOf } from "./plan/plan.js";
export { simplify } from "./plan/simplify.js";
export { nodesOf, transformPlan } from "./plan/tree.js";
export type { ClusterStream, OnQueryEnd } from "./streaming/cluster-stream.js";
export { QueryState } from "./streaming/query-state.js";
export { isStreamNode } from "./streaming/stream-node.js";
export { isNumeric } from "./types/atomic.js";
export { IntervalType } from "./types/data-type.js";
export { countsMonths } from "./types/interval.js";
export { toDataType } from "./types/parse-ddl.js";
export { toDdl } from "./types/to-ddl.js";
export type { Encoded } from "./values/encode-value.js";
export { intervalText } from "./values/interval-text.js";
