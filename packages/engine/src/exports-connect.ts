// What a back end for a cluster builds on. None of it is for users.

export { ownFrame } from "./analyzer/resolve-window.js";
export { LinkedAbort } from "./common/linked-abort.js";
export { didYouMean } from "./common/text.js";
export type { Backend, Lease, ReadCommand } from "./connector/backend.js";
export {
  type Cluster,
  type ClusterFormat,
  type ClusterSession,
  type ClusterTable,
  type ClusterWrite,
  registerCluster,
} from "./connector/cluster.js";
export { constantOf } from "./functions/define.js";
export { intervalConstant } from "./functions/time/intervals.js";
export {
  type Attribute,
  type Call,
  type Correlations,
  newAttribute,
  type Resolved,
  type SortOrder,
  type Subquery,
  sameExpression,
  type WindowCall,
} from "./plan/expression.js";
export { freeze, type Plan, type PlanOf } from "./plan/plan.js";
export { inputsOf, nodesOf } from "./plan/tree.js";
export type { ClusterStream, OnQueryEnd } from "./streaming/cluster-stream.js";
export { Condition } from "./streaming/condition.js";
export { isStreamNode } from "./streaming/stream-node.js";
export { IntervalType } from "./types/data-type.js";
export { countsMonths } from "./types/interval.js";
export { toDdl } from "./types/to-ddl.js";
export type { Encoded } from "./values/encode-value.js";
export { intervalText } from "./values/interval-text.js";
