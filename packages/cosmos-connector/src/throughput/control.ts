import type { Target } from "../client/target.js";
import type { CosmosValues } from "../options/cosmos-options.js";
import { parseThroughputSettings } from "../options/throughput-settings.js";
import { Budget, type ThroughputTicket } from "./budget.js";
import { type RunOnWorker, readBudget } from "./group-target.js";

/** A running job's place in its throughput control group. */
export interface ThroughputControl {
  readonly ticket: ThroughputTicket;
  /** Leaves the group. Never rejects. */
  stop(): Promise<void>;
}

// A budget outlasts its jobs, so that the next one inherits their debt.
const budgets = new Map<string, Budget>();

/** Call on the driver when a job starts to run. Resolves to undefined when the options set no budget. */
export async function startThroughputControl(
  values: CosmosValues,
  target: Target,
  runOnWorker: RunOnWorker,
): Promise<ThroughputControl | undefined> {
  const settings = parseThroughputSettings(values);
  if (!settings) return undefined;
  const rate = await readBudget(settings, target, runOnWorker);
  const key = JSON.stringify([target.account.endpoint, target.database, target.container, settings.name]);
  const budget = budgets.get(key) ?? Budget.create();
  budgets.set(key, budget);
  budget.setRate(rate);
  return { ticket: budget.ticket, stop: async () => undefined };
}
