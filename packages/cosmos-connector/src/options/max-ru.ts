import { OptionError } from "@ursid/engine";
import { THROUGHPUT } from "./throughput-settings.js";

/** The options for a command's `--max-ru`: `4000` is RU/s, and `60%` is a part of what is provisioned. */
export function maxRuOptions(limit: string | undefined): Record<string, string> {
  if (limit === undefined) return {};
  const [, ru, percent] = /^(?:(\d{1,9})|(\d+(?:\.\d+)?)%)$/.exec(limit.trim()) ?? [];
  const group = { [`${THROUGHPUT}enabled`]: "true", [`${THROUGHPUT}name`]: "ursid" };
  if (Number(ru) > 0) return { ...group, [`${THROUGHPUT}targetThroughput`]: ru! };
  if (Number(percent) > 0 && Number(percent) <= 100) {
    return { ...group, [`${THROUGHPUT}targetThroughputThreshold`]: String(Number(`${percent}e-2`)) };
  }
  throw new OptionError(
    "INVALID_OPTION",
    `--max-ru must be a whole number of RU/s such as 4000, or a percentage up to 100%, not ${JSON.stringify(limit)}.`,
  );
}
