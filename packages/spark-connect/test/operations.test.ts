import { once } from "node:events";
import { status } from "@grpc/grpc-js";
import { expect, onTestFinished, test, vi } from "vitest";
import { AnalysisError, DataError, WriteError } from "../../ursid/dist/index.js";
import { batch, complete, sparkFailure, standIn } from "./stand-in.js";

const ids = (rows) => rows.map(({ id }) => id);
const failing = (failure) => () => Promise.reject(failure);
const untilCancelled = (_, call) => once(call, "cancelled").then(() => []);

test("results that end early or break are resumed after the last one, and the plan is sent once", async () => {
  const [first, second] = [batch(1, 2), batch(3)];
  const cluster = await standIn({
    ExecutePlan: () => [first],
    async *ReattachExecute({ after }) {
      yield* after === first.id ? [second] : [batch(4), complete()];
      if (after === first.id) throw { code: status.UNAVAILABLE, details: "reset" };
    },
  });
  expect(ids(await cluster.session().range(0).collect())).toEqual([1, 2, 3, 4]);
  expect(cluster.sent("ExecutePlan")).toHaveLength(1);
  expect(cluster.sent("ReattachExecute").at(-1).after).toBe(second.id);
});

test.each([
  { code: status.INTERNAL, details: "Received RST_STREAM with code 2" },
  { code: status.CANCELLED, details: "Call cancelled" },
])("so are results after $details", async (failure) => {
  const cluster = await standIn({
    *ExecutePlan() {
      yield batch(1);
      throw failure;
    },
    ReattachExecute: () => [batch(2), complete()],
  });
  expect(ids(await cluster.session().range(0).collect())).toEqual([1, 2]);
});

test("a job that cannot be resumed is the connection's fault, not the data's", async () => {
  const cluster = await standIn({
    ExecutePlan: failing({ code: status.UNAVAILABLE, details: "reset" }),
    ReattachExecute: failing(sparkFailure("Unknown", "INVALID_HANDLE.OPERATION_NOT_FOUND")),
  });
  await expect(cluster.session().range(1).count()).rejects.toMatchObject({ code: "CLUSTER_UNREACHABLE" });
});

test("a slow reader keeps its job attached, one call at a time, and gets each row once", async () => {
  const results = [batch(1), batch(2), batch(3), batch(4), complete()];
  const cluster = await standIn({
    ExecutePlan: () => results.slice(0, 2),
    ReattachExecute: ({ after }) => [results[results.findIndex(({ id }) => id === after) + 1]],
  });
  vi.useFakeTimers({ toFake: ["setInterval", "clearInterval"] });
  onTestFinished(vi.useRealTimers);
  const rows = cluster.session().range(0).toLocalIterator();
  const found = [(await rows.next()).value];
  for (const { id } of results.slice(1, 3)) {
    vi.advanceTimersByTime(4 * 60_000);
    await vi.waitFor(() => expect(cluster.sent("ReattachExecute").at(-1)?.after).toBe(id), 10_000);
  }
  for await (const row of rows) found.push(row);
  expect(ids(found)).toEqual([1, 2, 3, 4]);
});

test("a stream outlasts a broken connection and a refused setting", async () => {
  const reset = { code: status.UNAVAILABLE, details: "reset" };
  let [breaks, stopped] = [1, false];
  const cluster = await standIn({
    Config({ change }) {
      if (change.set.pairs[0].key === "spark.fixed") throw sparkFailure("Static", "CANNOT_MODIFY_CONFIG");
      return { epoch: "first" };
    },
    ExecutePlan({ plan: { command } }) {
      if (command.startStream) return [{ id: "s", started: { stream: { id: "q", runId: "r" } } }, complete()];
      if (breaks-- > 0) throw reset;
      stopped ||= command.askStream.stop;
      return [{ id: "a", stream: { ended: { value: stopped } } }, complete()];
    },
    ReattachExecute: failing(reset),
  });
  const spark = cluster.session();
  const query = await (await spark.readStream.format("rate").load()).writeStream.format("console").start();
  spark.conf.set("spark.fixed", 1);
  const waits = () => cluster.sent("ExecutePlan").filter(({ plan }) => plan.command.askStream?.wait);
  await vi.waitFor(() => expect(waits().length).toBeGreaterThan(2), 10_000);
  await query.stop();
  expect([stopped, query.exception, query.status.message]).toEqual([true, undefined, "Stopped"]);
});

test("a write whose connection breaks is not sent again, and its report claims nothing", async () => {
  const broken = failing({ code: status.UNAVAILABLE, details: "reset" });
  const cluster = await standIn({ ExecutePlan: broken, ReattachExecute: broken });
  const error = await cluster
    .session()
    .range(5)
    .write.parquet("/out")
    .catch((error) => error);
  expect(error).toBeInstanceOf(WriteError);
  expect(error).toMatchObject({ code: "CLUSTER_UNREACHABLE", report: { rows: NaN, written: NaN, failed: NaN } });
  expect(cluster.sent("ExecutePlan")).toHaveLength(1);
});

test("rows come as they are taken, and leaving the loop ends the operation", async () => {
  const cluster = await standIn({
    *ExecutePlan() {
      for (;;) yield batch(...Array(1000).keys());
    },
  });
  for await (const { id } of cluster.session().range(0).toLocalIterator()) if (id === 999) break;
  const [{ operation }] = cluster.sent("ExecutePlan");
  await vi.waitFor(() => expect(cluster.sent("ReleaseExecute")).toMatchObject([{ operation }]), 10_000);
});

test("a signal interrupts a write, again if the server did not know of it yet", async () => {
  const controller = new AbortController();
  const cluster = await standIn({
    ExecutePlan(request, call) {
      controller.abort();
      return untilCancelled(request, call);
    },
    Interrupt: ({ operation }) => ({ operations: cluster.sent("Interrupt").length > 1 ? [operation] : [] }),
  });
  const { write } = cluster.session().range(5);
  await expect(write.save("/out", controller)).rejects.toMatchObject({ code: "CANCELLED", report: { written: NaN } });
  const [{ operation }] = cluster.sent("ExecutePlan");
  expect(cluster.sent("Interrupt")).toMatchObject([{ operation }, { operation }]);
  await expect(write.save("/out", controller)).rejects.toMatchObject({ code: "CANCELLED" });
  expect(cluster.sent("ExecutePlan")).toHaveLength(1);
});

test("stopping the session interrupts what runs", async () => {
  const cluster = await standIn({ ExecutePlan: untilCancelled });
  const spark = cluster.session();
  const outcome = spark
    .range(1)
    .collect()
    .catch((error) => error.code);
  await vi.waitFor(() => expect(cluster.sent("ExecutePlan")).toHaveLength(1), 10_000);
  await spark.stop();
  expect(await outcome).toBe("SESSION_STOPPED");
  expect(cluster.calls.slice(-3).map(({ method }) => method)).toEqual([
    "Interrupt",
    "ReleaseExecute",
    "ReleaseSession",
  ]);
});

test.each([
  [
    sparkFailure("[UNABLE_TO_INFER_SCHEMA] No files. SQLSTATE: 42K03", "UNABLE_TO_INFER_SCHEMA", [
      "x.AnalysisException",
    ]),
    AnalysisError,
    "UNABLE_TO_INFER_SCHEMA",
    "[UNABLE_TO_INFER_SCHEMA] No files.",
  ],
  [sparkFailure("By zero.\n== SQL (line 1) ==\nt0._1", "DIVIDE_BY_ZERO.SUB"), DataError, "DIVIDE_BY_ZERO", "By zero."],
  [sparkFailure("Job aborted\n\tat org.a.B(B.java:1)"), DataError, "QUERY_FAILED", "Job aborted"],
  [
    sparkFailure("Short", "TASK_WRITE_FAILED", [], "e1"),
    DataError,
    "CAST_OVERFLOW",
    "Task failed. Caused by: Too big.",
  ],
])("Spark's error %# is one of ours", async (failure, kind, code, message) => {
  const chain = [
    { message: "Task failed.", condition: { name: "TASK_WRITE_FAILED" } },
    { message: "Too big.", condition: { name: "CAST_OVERFLOW" } },
  ];
  const cluster = await standIn({ ExecutePlan: failing(failure), FetchErrorDetails: () => ({ chain }) });
  const error = await cluster
    .session()
    .range(1)
    .collect()
    .catch((error) => error);
  expect(error).toBeInstanceOf(kind);
  expect(error).toMatchObject({ code, message: `Spark: ${message}` });
});

test("after the cluster loses the session, the next action sets up another", async () => {
  const cluster = await standIn({
    ExecutePlan({ session }) {
      if (session === cluster.calls[0].request.session) throw sparkFailure("Closed", "INVALID_HANDLE.SESSION_CLOSED");
      return [batch(1), complete()];
    },
  });
  const frame = cluster.session().range(1).persist();
  await expect(frame.count()).rejects.toMatchObject({ code: "CLUSTER_SESSION_LOST" });
  const before = cluster.sent("Config").length;
  expect(await frame.count()).toBe(1);
  expect(cluster.sent("Config")).toHaveLength(2 * before);
  expect(cluster.sent("ExecutePlan").filter(({ plan }) => plan.command?.createView)).toHaveLength(2);
});
