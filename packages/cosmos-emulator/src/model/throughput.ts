import { isIntegerIn, valueAt } from "../json/values.js";
import { LIMITS } from "../protocol/limits.js";
import { badRequest, unsupported } from "../protocol/service-error.js";

export interface Throughput {
  /** RU/s: the maximum, under autoscale. */
  readonly ru: number;
  readonly autoscale: boolean;
}

/** From a manual RU/s or from autoscale settings, as a client gave them; undefined if it gave neither. */
export function parseThroughput(manual: unknown, autoscale: unknown): Throughput | undefined {
  if (autoscale === undefined) return manual === undefined ? undefined : checked(manual, false, 400, 100);
  if (manual !== undefined) throw badRequest("Give either manual or autoscale throughput, not both.");
  const upgrades = valueAt(autoscale, ["autoUpgradePolicy"]);
  // The Java SDK spells "none" as an increment of 0.
  if (upgrades && valueAt(upgrades, ["throughputPolicy", "incrementPercent"]) !== 0) {
    throw unsupported("an autoUpgradePolicy");
  }
  return checked(valueAt(autoscale, ["maxThroughput"]), true, 1000, 1000);
}

function checked(ru: unknown, autoscale: boolean, min: number, step: number): Throughput {
  if (typeof ru === "number" && isIntegerIn(ru, min, LIMITS.offerRu) && ru % step === 0) return { ru, autoscale };
  const name = autoscale ? "The autoscale maxThroughput" : "The throughput";
  throw badRequest(
    `${name} must be from ${min} to ${LIMITS.offerRu} RU/s in steps of ${step}, but is ${JSON.stringify(ru)}.`,
  );
}

export function rangesNeeded(throughput: Throughput | undefined): number {
  return throughput ? Math.ceil(throughput.ru / LIMITS.rangeRu) : 1;
}
