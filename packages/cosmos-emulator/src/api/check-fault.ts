import type { Fault } from "../gateway/fault-types.js";
import { isIntegerIn } from "../json/values.js";
import { checkDelay, checkOptionNames, invalidArgument } from "./settings.js";

const SCHEDULE = ["kind", "on", "container", "range", "skip", "times", "rate", "seed"];
const OPTIONS: Record<Fault["kind"], readonly string[]> = {
  status: ["status", "substatus", "retryAfterMs", "afterApply"],
  items: ["status", "substatus", "retryAfterMs", "afterApply", "where"],
  reset: ["afterApply"],
  hang: ["afterApply"],
  delay: ["ms"],
  split: [],
};

/** Refuses a fault that could never fire as meant, since the test that relies on it would pass for no reason. */
export function checkFault(fault: Fault): void {
  if (!Object.hasOwn(OPTIONS, fault?.kind)) {
    throw invalidArgument("A fault's kind", `one of ${Object.keys(OPTIONS).join(", ")}`, fault?.kind);
  }
  checkOptionNames(`A "${fault.kind}" fault`, fault, [...SCHEDULE, ...OPTIONS[fault.kind]]);
  checkSchedule(fault);
  if (fault.kind === "delay") checkDelay("ms", fault.ms);
  if (fault.kind === "status" || fault.kind === "items") {
    if (!isIntegerIn(fault.status, 400, 599)) throw invalidArgument("status", "from 400 to 599", fault.status);
    checkCount("substatus", fault.substatus);
    checkCount("retryAfterMs", fault.retryAfterMs);
  }
  if (
    fault.kind === "items" &&
    typeof fault.where !== "function" &&
    (fault.where !== undefined || fault.rate === undefined)
  ) {
    throw invalidArgument("where", "a function, unless there is a rate", fault.where);
  }
}

function checkSchedule({ kind, on = "documents", container, range, skip, times, rate, seed }: Fault): void {
  const needsRange = kind === "items" || kind === "split" || range !== undefined;
  const targets = needsRange ? ["documents"] : ["documents", "metadata"];
  if (!targets.includes(on)) throw invalidArgument("on", targets.join(" or "), on);
  for (const [name, value] of Object.entries({ container, range })) {
    if (value !== undefined && typeof value !== "string") throw invalidArgument(name, "a string", value);
  }
  checkCount("skip", skip);
  if (times !== Infinity) checkCount("times", times);
  if (rate !== undefined && !(typeof rate === "number" && rate >= 0 && rate <= 1)) {
    throw invalidArgument("rate", "a number from 0 to 1", rate);
  }
  if (seed !== undefined && (rate === undefined || !Number.isInteger(seed))) {
    throw invalidArgument("seed", "an integer, given with a rate", seed);
  }
}

function checkCount(name: string, value: number | undefined): void {
  if (value !== undefined && !isIntegerIn(value, 0)) throw invalidArgument(name, "an integer, 0 or more", value);
}
