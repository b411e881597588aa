import { randomUUID } from "node:crypto";
import { type OptionMap, type StructType, UrsidError } from "@ursid/engine";
import { dataTypeOf } from "../protocol/data-types.js";
import type { Answer, Plan, Relation, Result } from "../protocol/messages.js";
import { Channel } from "./channel.js";
import type { Connection } from "./connection-string.js";
import { failureOf, isCallError, sparkError, transportError } from "./errors.js";
import { BRIEFLY, Operation } from "./operation.js";
import { Secrets } from "./secrets.js";
import { clusterSettings, FIXED_SETTINGS } from "./settings.js";

const CONNECT_TIMEOUT_MS = 60_000;

/** One life of a session on the server, which ends one that is idle, and loses all when it restarts. */
export interface Life {
  readonly ids: { session: string; user: { id: string }; client: string; epoch?: string };
  /** Null where a change got no answer, and so may or may not have been made. */
  readonly settings: Map<string, string | null>;
}

/** A session on the cluster. Its settings follow ours, and its errors are ours. */
export class RemoteSession {
  readonly secrets: Secrets;
  readonly #connection: Connection;
  readonly #conf: () => OptionMap;
  readonly #channel: Channel;
  readonly #releases = new Set<Promise<void>>();
  #life: Life;
  #configured: Promise<unknown> = Promise.resolve();

  constructor(connection: Connection, conf: () => OptionMap) {
    this.#connection = connection;
    this.#conf = conf;
    this.#channel = new Channel(connection);
    this.#life = this.#newLife();
    this.secrets = new Secrets(connection.secrets);
  }

  /** Changes when what was made on the server is gone. */
  get life(): Life {
    return this.#life;
  }

  /** A plan about what was made in some life runs `within` that one, and no later setting is sent that could fail it. */
  async *execute(plan: Plan, signal: AbortSignal, within?: Life): AsyncGenerator<Result> {
    const life = within ?? this.#life;
    let operation: Operation | undefined;
    try {
      if (!within) await this.#configure(life, signal);
      operation = new Operation(this.#channel, life.ids);
      yield* operation.results(plan, signal);
    } catch (error) {
      throw await this.#translate(error, life);
    } finally {
      const release = operation?.release().then(() => void this.#releases.delete(release!));
      if (release) this.#releases.add(release);
    }
  }

  /** For a plan whose results are few. */
  async run(plan: Plan, signal: AbortSignal, within?: Life): Promise<Result[]> {
    const results = [];
    for await (const result of this.execute(plan, signal, within)) results.push(result);
    return results;
  }

  /** The Arrow stream of a query that gives one row. */
  async firstRow(query: Relation, signal: AbortSignal): Promise<Uint8Array> {
    return (await this.run({ query }, signal)).find(({ batch }) => batch?.rows)!.batch!.arrow;
  }

  async schemaOf(query: Relation, signal: AbortSignal): Promise<StructType> {
    return dataTypeOf((await this.#analyze({ schemaOf: { plan: { query } } }, signal)).schema.type) as StructType;
  }

  /** The files that a read would open, each as a full URL. */
  async filesOf(query: Relation, signal: AbortSignal): Promise<string[]> {
    return (await this.#analyze({ filesOf: { plan: { query } } }, signal)).files?.urls ?? [];
  }

  async close(): Promise<void> {
    await Promise.all(this.#releases);
    const { ids } = this.#life;
    // If this fails, the server ends the session once it has been idle.
    if (ids.epoch !== undefined && this.#connection.session === undefined)
      await this.#channel.call("ReleaseSession", ids, BRIEFLY).catch(() => undefined);
    this.#channel.close();
  }

  async #analyze(question: object, signal: AbortSignal): Promise<Answer<"AnalyzePlan">> {
    const life = this.#life;
    try {
      await this.#configure(life, signal);
      return await this.#channel.call("AnalyzePlan", { ...life.ids, ...question }, { signal });
    } catch (error) {
      throw await this.#translate(error, life);
    }
  }

  #newLife(): Life {
    const { session = randomUUID(), user, client } = this.#connection;
    return { ids: { session, user: { id: user }, client }, settings: new Map() };
  }

  /** Sends what has changed, one key at a time, so that a refused one leaves no doubt about the others. */
  #configure({ ids, settings }: Life, signal: AbortSignal): Promise<void> {
    const wanted = clusterSettings(this.#conf());
    this.secrets.learn(wanted);
    const send = (change: object) =>
      this.#channel.call("Config", { ...ids, change }, { signal, timeoutMs: CONNECT_TIMEOUT_MS });
    const set = (entries: [string, string][]) =>
      send({ set: { pairs: entries.map(([key, value]) => ({ key, value })) } });
    const configure = async () => {
      ids.epoch ??= (await set(Object.entries(FIXED_SETTINGS))).epoch;
      for (const key of new Set([...settings.keys(), ...wanted.keys()])) {
        const value = wanted.get(key);
        if (value === settings.get(key)) continue;
        await (value === undefined ? send({ unset: { keys: [key] } }) : set([[key, value]])).catch((error) => {
          if (!isCallError(error) || !failureOf(error)) settings.set(key, null);
          throw error;
        });
        if (value === undefined) settings.delete(key);
        else settings.set(key, value);
      }
    };
    const configured = this.#configured.then(configure, configure);
    this.#configured = configured;
    return configured;
  }

  async #translate(error: unknown, life: Life): Promise<unknown> {
    if (!isCallError(error)) return error;
    const failure = failureOf(error);
    if (!failure) return transportError(error, this.#connection.address, this.secrets.hide);
    if (failure.condition?.name.startsWith("INVALID_HANDLE.SESSION_")) {
      if (this.#life === life) this.#life = this.#newLife();
      const why = "The cluster has lost this session: it was idle for long, or the server restarted.";
      return new UrsidError("CLUSTER_SESSION_LOST", `${why} The next action opens another.`);
    }
    if (/^INVALID_(HANDLE\.OPERATION_(NOT_FOUND|ABANDONED)|CURSOR\.)/.test(failure.condition?.name ?? "")) {
      const why = `The connection to ${this.#connection.address} broke, and the job could not be resumed`;
      return new UrsidError("CLUSTER_UNREACHABLE", `${why}: Spark answers ${failure.condition!.name}.`);
    }
    // A trailer has no room for the causes. Without them, the error is only less exact.
    const request = { ...life.ids, errorId: failure.errorId };
    const details = failure.errorId
      ? await this.#channel.call("FetchErrorDetails", request, BRIEFLY).catch(() => undefined)
      : undefined;
    return sparkError(details?.chain.length ? details.chain : [failure], this.secrets.hide);
  }
}
