import { UnsupportedError } from "../common/errors.js";
import type { SyntaxOf } from "../parser/expression-syntax.js";
import type { Expression } from "../plan/expression.js";
import { TIMESTAMP, TIMESTAMP_NTZ } from "../types/atomic.js";
import { literal, stringLiteral } from "./literals.js";

const DAY = 86_400e6;
const MICROSECONDS = new Map(
  Object.entries({
    week: 7 * DAY,
    day: DAY,
    hour: 3600e6,
    minute: 60e6,
    second: 1e6,
    millisecond: 1e3,
    microsecond: 1,
  }),
);

/** A frame's bound such as `INTERVAL 7 DAYS`. Days are the calendar's, and so may have 23 or 25 hours. */
export function timeBound({ text, span }: SyntaxOf<"interval">): { microseconds: number; calendar: boolean } {
  const [, count, name = ""] = /^\s*(\d+)\s+([a-z]+?)s?\s*$/.exec(text.toLowerCase()) ?? [];
  const unit = MICROSECONDS.get(name);
  if (span || !unit)
    throw new UnsupportedError("An interval that bounds a frame must be one number of weeks, days or smaller units.");
  return { microseconds: Number(count) * unit, calendar: unit >= DAY };
}

/** A date or a timestamp as microseconds, on the wall clock or else since the epoch. A frame's bounds are numbers. */
export function timeKey(key: Expression, calendar: boolean): Expression {
  const time: Expression = { kind: "cast", child: key, type: calendar ? TIMESTAMP_NTZ : TIMESTAMP, orNull: false };
  if (!calendar) return { kind: "call", name: "unix_micros", args: [time] };
  const args = [stringLiteral("MICROSECOND"), literal("1970-01-01 00:00:00", TIMESTAMP_NTZ), time];
  return { kind: "call", name: "timestampdiff", args };
}
