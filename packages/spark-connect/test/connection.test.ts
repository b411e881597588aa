import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { inspect } from "node:util";
import { status } from "@grpc/grpc-js";
import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { OptionError, SparkSession } from "../../ursid/dist/index.js";
import { folderWith, startNode } from "../../ursid/test/support.js";
import { parseConnection } from "../src/client/connection-string.js";
import { certificate } from "./relay.js";
import { sessionAt, standIn } from "./stand-in.js";

const TOKEN = "s3cr3t-t0ken";

test("the parameters of a connection string become the user, the token and headers", async () => {
  const cluster = await standIn();
  const spark = cluster.session(`token=${TOKEN}%3B=;user_id=u1;user_agent=job;X-Cluster-Id=c9`);
  expect(await spark.range(1).count()).toBe(7);
  await spark.stop();
  expect(cluster.calls.at(-1).method).toBe("ReleaseSession");
  for (const { headers, request } of cluster.calls) {
    expect(headers).toMatchObject({ authorization: `Bearer ${TOKEN};=`, "x-cluster-id": "c9" });
    expect(request).toMatchObject({ user: { id: "u1" }, client: "job", session: cluster.calls[0].request.session });
  }
  expect(inspect([spark, spark.range(1), spark.conf.getAll()], { depth: 9 })).not.toContain(TOKEN);
});

test("a session that is named is joined, and left running", async () => {
  const cluster = await standIn();
  const session = "0b9f3c1e-5a55-4c58-9d0e-3f7a1c2b4d6e";
  const spark = cluster.session(`session_id=${session}`);
  await spark.range(1).count();
  await spark.stop();
  expect(cluster.sent("ExecutePlan")).toMatchObject([{ session }]);
  expect(cluster.sent("ReleaseSession")).toEqual([]);
});

test.each([
  ["http://127.0.0.1:1", /must look like/],
  [`sc://${TOKEN}@127.0.0.1:1`, /must look like/],
  [`sc://127.0.0.1:1;token=${TOKEN}`, /must look like/],
  ["sc://127.0.0.1:70000", /port from 1 to 65535/],
  [`sc://127.0.0.1:1/;${TOKEN}`, /not name=value/],
  [`sc://127.0.0.1:1/;token=${TOKEN}%`, /stray %/],
  [`sc://127.0.0.1:1/;token=${TOKEN}%0A`, /printable ASCII/],
  [`sc://127.0.0.1:1/;token=${TOKEN};Token=b`, /twice/],
  ["sc://127.0.0.1:1/;use_ssl=yes", /true or false/],
  ["sc://127.0.0.1:1/;usessl=true", /Did you mean "use_ssl"/],
  ["sc://127.0.0.1:1/;session_id=1", /UUID/],
])("%s is refused, and not repeated", async (url, message) => {
  const error = await sessionAt(url)
    .range(1)
    .count()
    .catch((error) => error);
  expect(error).toBeInstanceOf(OptionError);
  expect(error.message).toMatch(message);
  expect(inspect(error)).not.toContain(TOKEN);
});

// Only parsed: nothing here opens a connection.
test("a token goes in plain text to loopback alone", () => {
  for (const host of ["localhost", "127.0.0.1", "127.8.9.1", "[::1]"])
    expect(parseConnection(`sc://${host}/;token=t`)).toMatchObject({ tls: false, address: `${host}:15002` });
  for (const host of ["spark.example", "127.0.0.1.example", "localhost.example", "192.0.2.1", "[2001:db8::1]"]) {
    for (const secret of ["token=t", "Authorization=Basic%20t"]) {
      expect(parseConnection(`sc://${host}/;${secret}`).tls).toBe(true);
      expect(() => parseConnection(`sc://${host}/;${secret};use_ssl=false`)).toThrow(/plain text/);
    }
  }
});

test("any token survives its escaping, and any other text is read or refused clearly", () => {
  const printable = fc.string({ minLength: 1 });
  const property = fc.property(printable, fc.string({ unit: fc.constantFrom(..."a=;%/:1 é") }), (token, rest) => {
    const { headers } = parseConnection(`sc://localhost/;token=${encodeURIComponent(token)}`);
    expect(headers.get("authorization")).toBe(`Bearer ${token}`);
    try {
      parseConnection(`sc://localhost${rest}`);
    } catch (error) {
      expect(error.code).toBe("INVALID_OPTION");
    }
  });
  fc.assert(property, { seed: 8 });
});

test("a refused token is not in the error, though the server quotes it", async () => {
  const cluster = await standIn({
    Config(_, call) {
      throw { code: status.UNAUTHENTICATED, details: `Bad ${call.metadata.get("authorization")}` };
    },
  });
  const error = await cluster
    .session(`token=${TOKEN}`)
    .range(1)
    .count()
    .catch((error) => error);
  expect(error).toMatchObject({ code: "CLUSTER_UNAUTHORIZED", message: expect.stringContaining("Bad Bearer ***") });
  expect(inspect(error, { depth: 9 })).not.toContain(TOKEN);
});

test("TLS needs a trusted certificate; SPARK_REMOTE picks the cluster, and an idle session lets Node exit", async () => {
  const { cert, key } = await certificate();
  const cluster = await standIn({}, { cert_chain: Buffer.from(cert), private_key: Buffer.from(key) });
  const url = `sc://localhost:${cluster.port}/;use_ssl=true;token=${TOKEN}`;
  await expect(sessionAt(url).range(1).count()).rejects.toMatchObject({
    code: "CLUSTER_UNREACHABLE",
    message: expect.stringMatching(/self.signed/),
  });
  await expect(cluster.session().range(1).count()).rejects.toMatchObject({ code: "CLUSTER_UNREACHABLE" });
  expect(cluster.calls).toEqual([]);

  const cwd = folderWith({ "cert.pem": cert });
  const script = `import { createRequire } from "node:module";
    import { SparkSession } from ${JSON.stringify(new URL("../../ursid/dist/index.js", import.meta.url))};
    const loaded = () => Object.keys(createRequire(import.meta.url).cache).some((path) => path.includes("grpc-js"));
    const frame = SparkSession.builder().getOrCreate().range(1);
    console.log(loaded(), await frame.count(), loaded());`;
  writeFileSync(join(cwd, "job.mjs"), script);
  const env = { SPARK_REMOTE: url, NODE_EXTRA_CA_CERTS: "cert.pem" };
  expect(await startNode(["job.mjs"], { cwd, env }).ended).toMatchObject({
    code: 0,
    stdout: "false 7 true\n",
    stderr: "",
  });
  expect(cluster.calls[0].headers.authorization).toBe(`Bearer ${TOKEN}`);
});

test("a master outranks SPARK_REMOTE, and a session does not move", async () => {
  const cluster = await standIn();
  vi.stubEnv("SPARK_REMOTE", cluster.url);
  const spark = SparkSession.builder().master("local").getOrCreate();
  onTestFinished(() => spark.stop().finally(vi.unstubAllEnvs));
  expect(await spark.range(3).count()).toBe(3);
  expect(SparkSession.builder().getOrCreate()).toBe(spark);
  expect(() => SparkSession.builder().remote(cluster.url).getOrCreate()).toThrow(/runs in this process/);
  expect(() => SparkSession.builder().master("local").remote(cluster.url).create()).toThrow(/not both/);
  expect(cluster.calls).toEqual([]);
});

test("the cluster's settings follow the session's, less those of this process", async () => {
  const cluster = await standIn();
  const spark = cluster.session();
  const changes = async () => {
    await spark.range(1).count();
    return cluster.calls
      .splice(0)
      .flatMap(({ request: { change } }) => change?.set?.pairs ?? change?.unset?.keys ?? []);
  };
  expect(await changes()).toContainEqual({ key: "spark.sql.session.timeZone", value: "UTC" });
  for (const key of ["spark.sql.x", "spark.cosmos.accountKey", "ursid.linkedService.a"]) spark.conf.set(key, "v");
  expect(await changes()).toEqual([{ key: "spark.sql.x", value: "v" }]);
  expect(await changes()).toEqual([]);
  spark.conf.unset("spark.sql.x");
  expect(await changes()).toEqual(["spark.sql.x"]);
  spark.conf.set("spark.sql.variable.substitute", true);
  await expect(changes()).rejects.toThrow(/"spark.sql.variable.substitute" can only be false/);
});

test("a setting whose change got no answer is sent again, even if it is changed back", async () => {
  const cluster = await standIn({
    Config({ change }) {
      if (change.set.pairs[0].value === "Europe/Oslo") throw { code: status.UNAVAILABLE, details: "reset" };
      return { epoch: "first" };
    },
  });
  const spark = cluster.session();
  await spark.range(1).count();
  spark.conf.set("spark.sql.session.timeZone", "Europe/Oslo");
  await expect(spark.range(1).count()).rejects.toMatchObject({ code: "CLUSTER_UNREACHABLE" });
  spark.conf.unset("spark.sql.session.timeZone");
  await spark.range(1).count();
  expect(cluster.sent("Config").at(-1).change.set.pairs).toMatchObject([{ value: "UTC" }]);
});
