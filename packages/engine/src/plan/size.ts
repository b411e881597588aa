import type { Plan } from "./plan.js";

const TYPICAL_ROW_BYTES = 100;

/** The number of rows, where it is known without running the plan. */
export function knownRowCount(plan: Plan): number | undefined {
  switch (plan.kind) {
    case "rows":
      return plan.rows.length;
    case "range":
      return Math.max(0, Math.ceil((plan.end - plan.start) / plan.step));
    case "scan":
      return plan.source.rowCount;
    case "filter":
      return undefined;
    case "limit": {
      const available = knownRowCount(plan.child);
      return available === undefined ? undefined : Math.min(available, plan.count);
    }
    default:
      return knownRowCount(plan.child);
  }
}

/** A guess at the number of rows, good enough to choose how many workers to start. */
export function estimatedRowCount(plan: Plan): number {
  if (plan.kind === "limit") return Math.min(plan.count, estimatedRowCount(plan.child));
  if ("child" in plan) return estimatedRowCount(plan.child);
  return knownRowCount(plan) ?? (plan.kind === "scan" ? plan.source.bytes / TYPICAL_ROW_BYTES : 0);
}
