import { maxRuOptions } from "@ursid/cosmos-connector";
import type { WriteFlags } from "./write-flags.js";

/** The options of `cosmos.oltp` that the flags stand for. */
export function writeOptions({ deadLetter, dryRun, maxRu }: WriteFlags): Record<string, string> {
  return {
    ...maxRuOptions(maxRu),
    ...(deadLetter !== undefined && { "ursid.write.deadLetterPath": deadLetter }),
    ...(dryRun && { "ursid.write.dryRun": "true" }),
  };
}
