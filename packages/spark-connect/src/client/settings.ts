import { type OptionMap, UnsupportedError } from "@ursid/engine";

/** Our SQL is written for these, so a cluster's own defaults must not apply. Some keep users' text from being read as SQL. */
export const FIXED_SETTINGS: Readonly<Record<string, string>> = {
  "spark.sql.ansi.enabled": "true",
  "spark.sql.caseSensitive": "false",
  "spark.sql.variable.substitute": "false",
  "spark.sql.parser.escapedStringLiterals": "false",
  "spark.sql.parser.quotedRegexColumnNames": "false",
  "spark.sql.orderByOrdinal": "false",
  "spark.sql.timestampType": "TIMESTAMP_LTZ",
};

const ZONE = "spark.sql.session.timeZone";

/** Those of this process: the engine's, the catalog's, and the formats', which go out as options. */
const KEPT_HERE =
  /^(ursid\.|spark\.(cosmos\.|synapse\.linkedService$|sql\.catalog\.|sql\.defaultCatalog$|app\.name$|master$))/i;

/** What the session on the cluster should have, besides the fixed settings. */
export function clusterSettings(conf: OptionMap): Map<string, string> {
  const fixed = new Map(Object.entries(FIXED_SETTINGS).map(([key, value]) => [key.toLowerCase(), value]));
  const settings = new Map([[ZONE, conf.get(ZONE) ?? "UTC"]]);
  for (const [key, value] of conf) {
    const only = fixed.get(key.toLowerCase());
    if (only !== undefined && only.toLowerCase() !== value.trim().toLowerCase())
      throw new UnsupportedError(`On a cluster, the setting "${key}" can only be ${only}.`);
    if (only === undefined && !KEPT_HERE.test(key) && key.toLowerCase() !== ZONE.toLowerCase())
      settings.set(key, value);
  }
  return settings;
}
