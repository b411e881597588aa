// Request units: a fit to the figures that Microsoft publishes, not the service's own formula.
import type { StrategyName } from "../../options/write-settings.js";
import type { Verb } from "../rows/operation.js";

const [QUOTE, BACKSLASH, COMMA] = Buffer.from('"\\,');

/** How many times the price of a create each verb costs. An upsert is taken to create. */
const CREATES: Readonly<Record<Verb, number>> = { Read: 0, Upsert: 1, Create: 1, Delete: 1, Replace: 2, Patch: 2 };

/** The row stands in for the stored document, whose size is not known. */
export function estimateCharge(document: Uint8Array, verb: Verb, strategy: StrategyName, indexed: boolean): number {
  const read = Math.max(1, 1 + (document.length / 1024 - 1) / 11);
  const create = 5.5 * read + (indexed ? 0.2 * countValues(document) : 0);
  if (strategy === "ItemBulkUpdate") return read + CREATES.Replace * create;
  return verb === "Read" ? read : CREATES[verb] * create;
}

function countValues(json: Uint8Array): number {
  let values = 1;
  for (let at = 0; at < json.length; at++) {
    if (json[at] === COMMA) values++;
    else if (json[at] === QUOTE) while (++at < json.length && json[at] !== QUOTE) if (json[at] === BACKSLASH) at++;
  }
  return values;
}
