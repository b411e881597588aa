import type { Fault } from "../gateway/fault-types.js";
import { isIntegerIn } from "../json/values.js";
import { checkOptionNames, invalidArgument } from "./settings.js";

const OPTIONS: Record<Fault["kind"], readonly string[]> = {
  status: ["status", "substatus", "retryAfterMs", "afterApply"],
  items: ["status", "substatus", "retryAfterMs", "where"],
  reset: ["afterApply"],
  hang: ["afterApply"],
  split: [],
};

/** Refuses a fault that could never fire as meant, since the test that relies on it would pass for no reason. */
export function checkFault(fault: Fault): void {
  if (!Object.hasOwn(OPTIONS, fault?.kind)) {
    throw invalidArgument("A fault's kind", `one of ${Object.keys(OPTIONS).join(", ")}`, fault?.kind);
  }
  checkOptionNames(`A "${fault.kind}" fault`, fault, ["kind", "on", "skip", "times", ...OPTIONS[fault.kind]]);
  const targets = fault.kind === "items" || fault.kind === "split" ? ["documents"] : ["documents", "metadata"];
  if (!targets.includes(fault.on ?? "documents")) throw invalidArgument("on", targets.join(" or "), fault.on);
  checkCount("skip", fault.skip);
  if (fault.times !== Infinity) checkCount("times", fault.times);
  if (fault.kind === "status" || fault.kind === "items") {
    if (!isIntegerIn(fault.status, 400, 599)) throw invalidArgument("status", "from 400 to 599", fault.status);
    checkCount("substatus", fault.substatus);
    checkCount("retryAfterMs", fault.retryAfterMs);
  }
  if (fault.kind === "items" && typeof fault.where !== "function") {
    throw invalidArgument("where", "a function", fault.where);
  }
}

function checkCount(name: string, value: number | undefined): void {
  if (value !== undefined && !isIntegerIn(value, 0)) throw invalidArgument(name, "an integer, 0 or more", value);
}
