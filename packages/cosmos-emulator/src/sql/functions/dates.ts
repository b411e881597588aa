import { unsupported } from "../../protocol/service-error.js";
import { type Definition, define } from "./define.js";

/** Epoch milliseconds, and the four more digits that the service's format has. */
interface Moment {
  readonly ms: number;
  readonly rest: string;
}

const ISO = /^(\d{4}-\d\d-\d\d)(?:T(\d\d:\d\d:\d\d)(?:\.(\d{1,7}))?(Z|[+-]\d\d:\d\d)?)?$/;
const YEARS = { min: Date.UTC(1601, 0), max: Date.UTC(10_000, 0) };

/** A part of a date: its spellings, its length in months or milliseconds, and how to read it. */
const PARTS: readonly { names: string; months?: number; ms?: number; read: (date: Date) => number }[] = [
  { names: "year yyyy yy", months: 12, read: (date) => date.getUTCFullYear() },
  { names: "month mm m", months: 1, read: (date) => date.getUTCMonth() + 1 },
  { names: "day dd d", ms: 86_400_000, read: (date) => date.getUTCDate() },
  { names: "hour hh", ms: 3_600_000, read: (date) => date.getUTCHours() },
  { names: "minute mi n", ms: 60_000, read: (date) => date.getUTCMinutes() },
  { names: "second ss s", ms: 1000, read: (date) => date.getUTCSeconds() },
  { names: "millisecond ms", ms: 1, read: (date) => date.getUTCMilliseconds() },
];

function findPart(name: string): (typeof PARTS)[number] {
  const part = PARTS.find(({ names }) => names.split(" ").includes(name.toLowerCase()));
  if (!part) throw unsupported(`the date part ${JSON.stringify(name)}`);
  return part;
}

function parse(text: string): Moment | undefined {
  const [, day, time = "00:00:00", fraction = "", zone = "Z"] = ISO.exec(text) ?? [];
  const digits = fraction.padEnd(7, "0");
  const ms = Date.parse(`${day}T${time}.${digits.slice(0, 3)}${zone}`);
  // Date.parse takes 30 February for a day in March.
  const isReal = !Number.isNaN(ms) && new Date(day!).toISOString().startsWith(day!);
  return isReal ? { ms, rest: digits.slice(3) } : undefined;
}

function format(ms: number, rest = "0000"): string | undefined {
  return ms >= YEARS.min && ms < YEARS.max ? `${new Date(ms).toISOString().slice(0, -1)}${rest}Z` : undefined;
}

/** A day that the new month lacks becomes its last. */
function addMonths(ms: number, months: number): number {
  const date = new Date(ms);
  const day = date.getUTCDate();
  date.setUTCMonth(date.getUTCMonth() + months);
  return date.getUTCDate() === day ? date.getTime() : date.setUTCDate(0);
}

/** How many whole parts lie between a fixed origin and a moment. */
function ordinal({ months, ms }: (typeof PARTS)[number], moment: Moment): number {
  const date = new Date(moment.ms);
  return Math.floor(months ? (date.getUTCFullYear() * 12 + date.getUTCMonth()) / months : moment.ms / ms!);
}

export const DATE_FUNCTIONS: Record<string, Definition> = {
  DATETIMEADD: define(["string", "integer", "string"], (name, count, text) => {
    const [{ months, ms }, moment] = [findPart(name), parse(text)];
    return moment && format(months ? addMonths(moment.ms, count * months) : moment.ms + count * ms!, moment.rest);
  }),
  DATETIMEDIFF: define(["string", "string", "string"], (name, from, to) => {
    const [part, start, end] = [findPart(name), parse(from), parse(to)];
    return start && end && ordinal(part, end) - ordinal(part, start);
  }),
  DATETIMEPART: define(["string", "string"], (name, text) => {
    const [part, moment] = [findPart(name), parse(text)];
    return moment && part.read(new Date(moment.ms));
  }),
  DATETIMETOTIMESTAMP: define(["string"], (text) => parse(text)?.ms),
  GETCURRENTDATETIME: { parameters: [], readsClock: true, run: (now: number) => format(now) },
  GETCURRENTTIMESTAMP: { parameters: [], readsClock: true, run: (now: number) => now },
  TIMESTAMPTODATETIME: define(["integer"], (ms) => format(ms)),
};
