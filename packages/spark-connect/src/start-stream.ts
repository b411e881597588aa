import { setTimeout as sleep } from "node:timers/promises";
import { type ClusterStream, type OnQueryEnd, type Plan, type StreamingQuery, schemaOf } from "@ursid/engine";
import { isUnreachable } from "./client/errors.js";
import { PAUSES_MS } from "./client/operation.js";
import type { RemoteSession } from "./client/remote-session.js";
import type { Formats } from "./formats/formats.js";
import type { Relation, StreamQuestion } from "./protocol/messages.js";
import { RemoteQuery } from "./remote-query.js";
import { RemoteTable } from "./translate/leaves.js";

interface Cluster {
  readonly session: RemoteSession;
  readonly formats: Formats;
  readonly stopped: AbortSignal;
}

export async function startStream(
  { session, formats, stopped }: Cluster,
  input: Relation,
  given: ClusterStream,
  onEnd: OnQueryEnd,
): Promise<{ query: StreamingQuery; table?: Plan }> {
  const { plan, name, location, schedule } = given;
  const { format, options } = formats.write({ ...given, mode: "append", partitionBy: [] }, true);
  const startStream = {
    input,
    format,
    name,
    options: { ...Object.fromEntries(options), ...(location !== undefined && { checkpointLocation: location }) },
    ...(schedule.availableNow
      ? { availableNow: true as const }
      : { interval: `${Math.round(schedule.intervalMs)} milliseconds` }),
  };
  const { life } = session;
  const results = await session.run({ command: { startStream } }, stopped);
  const { stream } = results.find(({ started }) => started)!.started!;
  const ask = async (question: StreamQuestion) => {
    const answers = await patiently(() =>
      session.run({ command: { askStream: { stream, ...question } } }, stopped, life),
    );
    return answers.find((answer) => answer.stream)?.stream ?? undefined;
  };
  const query = new RemoteQuery(stream, name, { ask, hide: session.secrets.hide, onEnd });
  if (format.toLowerCase() !== "memory") return { query };
  return { query, table: new RemoteTable({ read: { table: { name: name! } } }, schemaOf(plan), name!).node("memory") };
}

/** A query runs on when its connection breaks, and every question about it can safely be asked again. */
async function patiently<T>(ask: () => Promise<T>): Promise<T> {
  for (const pauseMs of PAUSES_MS) {
    try {
      return await ask();
    } catch (error) {
      if (!isUnreachable(error)) throw error;
    }
    await sleep(pauseMs);
  }
  return ask();
}
