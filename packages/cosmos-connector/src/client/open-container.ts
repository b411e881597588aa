import { setTimeout as sleep } from "node:timers/promises";
import { didYouMean, listNames, UrsidError } from "@ursid/engine/worker";
import { AccountClient } from "./account-client.js";
import { type ContainerInfo, readContainerInfo } from "./container-info.js";
import { containerNotFound, metadataError, NoAnswerError, type ServiceError } from "./errors.js";
import type { Target } from "./target.js";

/** An endpoint that swallows requests is reported after this long, whatever the request timeout. */
const DEADLINE_MS = 8000;
const CREATION_DEADLINE_MS = 60_000;
const UNANSWERED_ATTEMPTS = 3;
const TRANSIENT = new Set<unknown>([408, 410, 429, 449, 500, 503]);

/** Reads a container's key and ranges before a write, so that a wrong address, key or name fails at once. */
export function openContainer(target: Target, signal: AbortSignal): Promise<ContainerInfo> {
  return withClient(target, signal, DEADLINE_MS, async (client, closed) => {
    try {
      return await readContainerInfo(client.container(target), closed);
    } catch (error) {
      const { code, body } = error as ServiceError;
      throw code === 404 && body?.code !== "NotCosmos" ? await whatIsMissing(client, target) : error;
    }
  });
}

/** Makes the container, and its database, where they are missing. */
export function createContainer(
  { target, paths }: { target: Target; paths: readonly string[] },
  signal: AbortSignal,
): Promise<void> {
  return withClient(target, signal, CREATION_DEADLINE_MS, async ({ sdk }) => {
    const unlessThere = (error: ServiceError) => (error.code === 409 ? undefined : Promise.reject(error));
    await sdk.databases.createIfNotExists({ id: target.database }).catch(unlessThere);
    const partitionKey = { paths: [...paths], kind: paths.length > 1 ? "MultiHash" : "Hash", version: 2 };
    await sdk
      .database(target.database)
      .containers.create({ id: target.container, partitionKey: partitionKey as never })
      .catch(unlessThere);
  });
}

async function withClient<T>(
  target: Target,
  signal: AbortSignal,
  deadlineMs: number,
  work: (client: AccountClient, closed: AbortSignal) => Promise<T>,
): Promise<T> {
  const deadline = new AbortController();
  const timer = setTimeout(() => deadline.abort(), deadlineMs);
  const closed = AbortSignal.any([signal, deadline.signal]);
  const client = new AccountClient(target.account, closed);
  let unanswered = 0;
  try {
    for (;;) {
      try {
        return await work(client, closed);
      } catch (error) {
        const { code, retryAfterInMs = 200 } = error as ServiceError;
        const again = error instanceof NoAnswerError ? ++unanswered < UNANSWERED_ATTEMPTS : TRANSIENT.has(code);
        if (again) await sleep(retryAfterInMs, undefined, { signal: closed }).catch(() => undefined);
        signal.throwIfAborted();
        if (!again || closed.aborted) throw metadataError(error, target);
      }
    }
  } finally {
    clearTimeout(timer);
    client.sdk.dispose();
  }
}

async function whatIsMissing({ sdk }: AccountClient, target: Target): Promise<UrsidError> {
  const hint = (name: string, found: { id: string }[]) => {
    const names = found.map(({ id }) => id);
    return didYouMean(name, names) || (names.length > 0 ? ` It has ${listNames(names)}.` : "");
  };
  const { resources: databases } = await sdk.databases.readAll().fetchAll();
  if (databases.some(({ id }) => id === target.database)) {
    const { resources: containers } = await sdk.database(target.database).containers.readAll().fetchAll();
    return containerNotFound(target, hint(target.container, containers));
  }
  const missing = `There is no database "${target.database}" at ${target.account.endpoint}, and so no container "${target.container}".`;
  return new UrsidError("DATABASE_NOT_FOUND", missing + hint(target.database, databases));
}
