import type { Target } from "./target.js";
import { withClient } from "./with-client.js";

/** When the database was made. An emulator that starts afresh gives out the same `rid`s again, but not this. */
export function readDatabaseCreated(target: Target, signal: AbortSignal): Promise<number> {
  return withClient(target, signal, async ({ sdk }, abortSignal) => {
    return (await sdk.database(target.database).read({ abortSignal })).resource?._ts ?? 0;
  });
}
