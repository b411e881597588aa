import { OptionError, OptionMap } from "@ursid/engine";
import { endpoint } from "./account-kinds.js";
import { type Connection, linkedService, parseConnectionString } from "./connection-string.js";
import { THROUGHPUT } from "./throughput-settings.js";

const ENDPOINT = "spark.cosmos.accountEndpoint";
const REGIONS = "spark.cosmos.preferredRegionsList";

/** Spark 2's names, and one of today's that has two spellings. */
const ALIASES = {
  endpoint: ENDPOINT,
  masterkey: "spark.cosmos.accountKey",
  database: "spark.cosmos.database",
  collection: "spark.cosmos.container",
  preferredregions: REGIONS,
  "spark.cosmos.preferredRegions": REGIONS,
  application_name: "spark.cosmos.applicationName",
  WriteThroughputBudget: `${THROUGHPUT}targetThroughput`,
};

/**
 * Spells out what one layer of options says in other words: aliases, a connection string, a linked service.
 * Layers are expanded apart, so that a call's connection string overrides the session's endpoint.
 */
export function expandAccountOptions(layer: OptionMap, settings: OptionMap): OptionMap {
  const implied: [string, string][] = [];
  const stated = new Map<string, { value: string; by: string }>();
  const state = (key: string, value: string | undefined, by: string) => {
    if (value === undefined) return;
    const direct = layer.get(key);
    const earlier = stated.get(key) ?? (direct === undefined ? undefined : { value: direct, by: key });
    const plain = (text: string) => (key === ENDPOINT && endpoint.parse(text)) || text.trim();
    if (earlier && plain(earlier.value) !== plain(value)) {
      throw new OptionError("INVALID_OPTION", `Options "${earlier.by}" and "${by}" disagree. Give only one of them.`);
    }
    stated.set(key, { value, by });
  };
  const connect = (by: string, find: (text: string) => Connection) => {
    const text = layer.get(by);
    if (text === undefined) return;
    const connection = find(text);
    state(ENDPOINT, connection.endpoint, by);
    state("spark.cosmos.accountKey", connection.key, by);
    if (connection.key) implied.push(["spark.cosmos.auth.type", "MasterKey"]);
    if (connection.database) implied.push(["spark.cosmos.database", connection.database]);
  };

  for (const [alias, key] of Object.entries(ALIASES)) state(key, layer.get(alias), alias);
  connect("ursid.connectionString", (text) => parseConnectionString(text, 'Option "ursid.connectionString"'));
  connect("spark.synapse.linkedService", (name) => linkedService(name, settings));
  if (layer.get("WriteThroughputBudget") !== undefined) {
    implied.push([`${THROUGHPUT}enabled`, "true"], [`${THROUGHPUT}name`, "WriteThroughputBudget"]);
  }
  return new OptionMap(implied).with(layer).with([...stated].map(([key, { value }]) => [key, value]));
}
