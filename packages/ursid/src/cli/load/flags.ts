import { fullKeyOf } from "@ursid/cosmos-connector";
import { OptionError, OptionMap, sessionSettings } from "@ursid/engine";
import type { AccountFlags } from "./account.js";
import type { WriteFlags } from "./write-flags.js";

export type Format = "csv" | "json" | "parquet" | "xlsx";

export interface LoadFlags extends AccountFlags, WriteFlags {
  readonly database: string;
  readonly container: string;
  readonly id?: string;
  readonly text?: string;
  readonly partitionKey?: string;
  readonly format?: Format;
  readonly sheet?: string;
  readonly encoding?: string;
  readonly option?: readonly string[];
  readonly json?: boolean;
}

type Stage = "session" | "read" | "write";

const SET_BY_FLAG = new OptionMap([
  ["spark.cosmos.accountEndpoint", "--endpoint"],
  ["spark.cosmos.accountKey", "--key"],
  ["spark.cosmos.database", "--database"],
  ["spark.cosmos.container", "--container"],
  ["ursid.read.rawColumn", "--format json, which stores each record whole"],
  ["ursid.write.deadLetterPath", "--dead-letter"],
  ["ursid.write.dryRun", "--dry-run"],
  ["ursid.read.rejectColumn", "--dead-letter"],
  ["path", "the FILE argument"],
]);

/** Sorts each `--option` to the stage that owns its key. That stage refuses a key that it does not know. */
export function sortOptions(pairs: readonly string[] = []): Record<Stage, Record<string, string>> {
  const sorted: Record<Stage, [string, string][]> = { session: [], read: [], write: [] };
  for (const pair of pairs) {
    const [, key, value] = /^([^=]+)=(.*)$/s.exec(pair) ?? [];
    if (key === undefined || value === undefined) {
      throw new OptionError("INVALID_OPTION", `--option needs KEY=VALUE, as in --option header=false, not "${pair}".`);
    }
    const full = stageOf(key) === "read" ? fullKeyOf(key) : undefined;
    const flag = SET_BY_FLAG.get(full ?? key);
    if (flag) throw new OptionError("INVALID_OPTION", `In place of --option ${key}, use ${flag}.`);
    if (full) throw new OptionError("UNKNOWN_OPTION", `Unknown option "${key}". Did you mean "${full}"?`);
    sorted[stageOf(key)].push([key, value]);
  }
  const { session, read, write } = sorted;
  return { session: Object.fromEntries(session), read: Object.fromEntries(read), write: Object.fromEntries(write) };
}

function stageOf(key: string): Stage {
  if (sessionSettings.knows(key) || /^(spark\.master|ursid\.[^.]*)$/i.test(key)) return "session";
  return /^(spark\.|ursid\.(?!read\.))/i.test(key) ? "write" : "read";
}
