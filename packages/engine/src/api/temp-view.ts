import { AnalysisError } from "../common/errors.js";
import type { Plan } from "../plan/plan.js";
import type { SessionContext } from "./context.js";

/** The key of a temporary view. It needs no parser, so that naming a frame loads none. */
export function viewKey(name: string): string {
  const [, plain, quoted] = /^(?:([\p{L}\p{N}_]+)|`((?:[^`]|``)+)`)$/u.exec(typeof name === "string" ? name : "") ?? [];
  const key = plain ?? quoted?.replaceAll("``", "`");
  if (key !== undefined) return key.toLowerCase();
  const rule = "Use letters, digits and _, or put the name in backticks.";
  throw new AnalysisError("INVALID_ARGUMENT", `${JSON.stringify(name)} cannot name a temporary view. ${rule}`);
}

export function createTempView(context: SessionContext, name: string, plan: Plan, replace: boolean): void {
  const { temporary } = context.catalog;
  if (!replace && temporary.has(viewKey(name)))
    throw new AnalysisError(
      "TEMP_TABLE_OR_VIEW_ALREADY_EXISTS",
      `The view ${name} exists. Use createOrReplaceTempView.`,
    );
  temporary.set(viewKey(name), { kind: "frame", plan });
}
