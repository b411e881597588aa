import { type LoadRequest, OptionError, OptionMap } from "@ursid/engine";
import { FEED } from "../options/feed-options.js";
import { resolveReadOptions } from "../options/read-settings.js";
import type { ResolvedOptions } from "../options/target-settings.js";
import type { FeedMode } from "../read/pages/change-pages.js";

/** Spark 2's names without a prefix. Nothing else would notice them, and the feed would be read from its beginning. */
const OLD_NAMES = {
  changefeedstartfromthebeginning: `${FEED}startFromTheBeginning`,
  changefeedstartfromdatetime: `${FEED}startFrom`,
};

export interface FeedSettings extends ResolvedOptions {
  readonly mode: FeedMode;
  readonly from: "beginning" | "now" | { readonly epochMs: number };
}

export function parseFeedSettings({ settings, options }: LoadRequest): FeedSettings {
  const renamed = Object.entries(OLD_NAMES).flatMap(([old, key]) => {
    const value = options.get(old);
    return value === undefined ? [] : [[key, value] as const];
  });
  const { values, target } = resolveReadOptions(settings, new OptionMap(renamed).with(options));
  if (values["spark.cosmos.read.customQuery"] !== undefined)
    throw invalid("The change feed cannot run a customQuery. Use filter and select on the DataFrame.");

  const [given, fromBeginning] = [values[`${FEED}startFrom`], values[`${FEED}startFromTheBeginning`]];
  if (given !== undefined && fromBeginning === (given !== "beginning"))
    throw invalid(`Options "${FEED}startFrom" and "${FEED}startFromTheBeginning" disagree. Give only one of them.`);
  const from = given ?? (fromBeginning === false ? "now" : "beginning");
  const allVersions = ["AllVersionsAndDeletes", "FullFidelity"].includes(values[`${FEED}mode`]);
  if (allVersions && from !== "now")
    throw invalid(`The feed of all versions and deletes cannot begin in the past. Set "${FEED}startFrom" to Now.`);
  return { values, target, from, mode: allVersions ? "AllVersionsAndDeletes" : "LatestVersion" };
}

const invalid = (message: string) => new OptionError("INVALID_OPTION", message);
