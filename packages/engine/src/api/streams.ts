import { QueryManager } from "../streaming/query-manager.js";
import type { SessionContext } from "./context.js";

const managers = new WeakMap<SessionContext, QueryManager>();

/** @internal */
export function streamsOf(context: SessionContext): QueryManager {
  const known = managers.get(context);
  if (known) return known;
  const manager = new QueryManager();
  managers.set(context, manager);
  context.onStop(() => manager.stopAll());
  return manager;
}
