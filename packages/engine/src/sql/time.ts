import { reuse } from "./fragments.js";

const DAY_MICROS = 86_400_000_000;

/** An instant as a zone-less UTC timestamp, without the slow trip through the time zone library. */
export const utcClock = (instant: string): string => `make_timestamp(epoch_us(${instant}))`;

/** The instant at which the session's clocks show a time. Of an hour that repeats, Spark takes the first. */
export function instantOf(clock: string): string {
  return reuse(clock, (local) => {
    // DuckDB takes the second, so this tries the offset of the day before.
    const early = `make_timestamptz(epoch_us(CAST(${local} - INTERVAL 1 DAY AS TIMESTAMPTZ)) + ${DAY_MICROS})`;
    return `CASE WHEN current_setting('TimeZone') = 'UTC' THEN make_timestamptz(epoch_us(${local}))
      WHEN CAST(${early} AS TIMESTAMP) = ${local} THEN ${early} ELSE CAST(${local} AS TIMESTAMPTZ) END`;
  });
}
