// A gRPC server on loopback that records what it is sent, and answers as a test tells it. It runs no plan.
import { promisify } from "node:util";
import { Metadata, Server, ServerCredentials, status } from "@grpc/grpc-js";
import { int64, tableFromArrays, tableToIPC } from "@uwdata/flechette";
import protobuf from "protobufjs";
import { onTestFinished } from "vitest";
import { SparkSession } from "../../ursid/dist/index.js";
import { ANSWERS } from "../src/protocol/messages.js";
import { SCHEMA } from "../src/protocol/schema.js";

const { root } = protobuf.parse(SCHEMA, { keepCase: true });
const encode = (name, message) => Buffer.from(root.lookupType(name).encode(message).finish());

let nextId = 0;

export const complete = () => ({ id: `${nextId++}`, complete: {} });

/** A result with one bigint column. */
export function batch(...values) {
  const arrow = tableToIPC(tableFromArrays({ n: values.map(BigInt) }, { types: { n: int64() } }), {});
  return { id: `${nextId++}`, batch: { rows: values.length, arrow } };
}

/** A failure as Spark sends it. */
export function sparkFailure(details, errorClass, classes = ["org.apache.spark.SparkException"], errorId = undefined) {
  const facts = { classes: JSON.stringify(classes), ...(errorClass && { errorClass }), ...(errorId && { errorId }) };
  const packed = { type: "type.googleapis.com/google.rpc.ErrorInfo", value: encode("ErrorInfo", { facts }) };
  const metadata = new Metadata();
  metadata.set("grpc-status-details-bin", encode("Status", { details: [packed] }));
  return { code: status.INTERNAL, details, metadata };
}

const USUAL = {
  Config: () => ({ epoch: "first" }),
  AnalyzePlan: () => ({ schema: { type: { struct: { fields: [{ name: "id", type: { string: {} } }] } } } }),
  Interrupt: ({ operation }) => ({ operations: [operation] }),
  ExecutePlan: ({ plan }) => (plan.command ? [complete()] : [batch(7), complete()]),
};

/** A handler returns the answer, or the results of a stream, or throws a status. */
export async function standIn(handlers = {}, tls = undefined) {
  const server = new Server();
  const calls = [];
  for (const [method, answer] of Object.entries(ANSWERS)) {
    const [type, streams] = [root.lookupType(method), answer === "Result"];
    async function handle(call, done) {
      calls.push({ method, request: call.request, headers: call.metadata.getMap() });
      try {
        const reply = await (handlers[method] ?? USUAL[method])?.(call.request, call);
        if (!streams) return done(null, reply ?? {});
        for await (const result of reply) {
          if (call.cancelled) return;
          await new Promise((written) => call.write(result, () => setImmediate(written)));
        }
        call.end();
      } catch (error) {
        if (streams) call.emit("error", error);
        else done(error);
      }
    }
    const read = (bytes) => type.toObject(type.decode(bytes), { longs: Number });
    const path = `/spark.connect.SparkConnectService/${method}`;
    server.register(path, handle, (reply) => encode(answer, reply), read, streams ? "serverStream" : "unary");
  }
  const security = tls ? ServerCredentials.createSsl(null, [tls]) : ServerCredentials.createInsecure();
  const port = await promisify(server.bindAsync.bind(server))("127.0.0.1:0", security);
  onTestFinished(() => server.forceShutdown());
  const url = `sc://127.0.0.1:${port}`;
  return {
    url,
    port,
    server,
    calls,
    sent: (method) => calls.filter((call) => call.method === method).map(({ request }) => request),
    session: (parameters = "") => sessionAt(`${url}/;${parameters}`),
  };
}

export function sessionAt(url) {
  const spark = SparkSession.builder().remote(url).create();
  onTestFinished(() => spark.stop());
  return spark;
}
