import { AnalysisError, UnsupportedError } from "../common/errors.js";

/**
 * When batches run. `processingTime` is the least time from one batch's start to the next, in milliseconds or as text
 * such as `"5 seconds"`. `availableNow` runs what there is at the start, in as many batches as it takes, and stops.
 */
export type Trigger = { readonly processingTime: number | string } | { readonly availableNow: true };

export interface Schedule {
  readonly intervalMs: number;
  readonly availableNow: boolean;
}

export const AS_FAST_AS_POSSIBLE: Schedule = { intervalMs: 0, availableNow: false };

const UNIT_MS = { millisecond: 1, ms: 1, second: 1000, minute: 60_000, hour: 3_600_000, day: 86_400_000 };
/** Node's timers go no further. */
export const LONGEST_WAIT_MS = 24 * UNIT_MS.day;

export function parseTrigger(trigger: Trigger): Schedule {
  const entries = typeof trigger === "object" && trigger !== null ? Object.entries(trigger) : [];
  const [name, value] = (entries.length === 1 && entries[0]) || [];
  if (name === "processingTime") return { intervalMs: parseInterval(value), availableNow: false };
  if (name === "availableNow" && value === true) return { intervalMs: 0, availableNow: true };
  const choices = 'Give { processingTime: "5 seconds" } or { availableNow: true }.';
  if (name === "once" || name === "continuous") throw new UnsupportedError(`There is no trigger "${name}". ${choices}`);
  throw new AnalysisError("INVALID_ARGUMENT", `That is not a trigger. ${choices}`);
}

function parseInterval(given: unknown): number {
  const pattern = /^\s*(?:interval\s+)?(\d+(?:\.\d+)?)\s*(millisecond|ms|second|minute|hour|day)s?\s*$/;
  const [, count, unit] = pattern.exec(String(given).toLowerCase()) ?? [];
  const ms = typeof given === "number" ? given : Number(count) * UNIT_MS[unit as keyof typeof UNIT_MS];
  if (ms >= 0 && ms <= LONGEST_WAIT_MS) return ms;
  throw new AnalysisError(
    "INVALID_ARGUMENT",
    `processingTime must be milliseconds, or text such as "5 seconds", from 0 to 24 days, not "${String(given)}".`,
  );
}
