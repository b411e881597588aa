import { inspect } from "node:util";
import { type ContainerOptions, EmulatorError, type EmulatorOptions, startEmulator } from "@ursid/cosmos-emulator";
import { expect, test } from "vitest";
import { call, setup, start } from "./support.js";

test("an emulator listens on loopback and gives the connector its options", async () => {
  const key = btoa("a key of my own");
  const { emulator, client } = await start({ key });
  expect(emulator.endpoint).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  expect(await client.getWriteEndpoint()).toBe(emulator.endpoint);
  expect(emulator.options("shop", "orders")).toEqual({
    "spark.cosmos.accountEndpoint": emulator.endpoint,
    "spark.cosmos.accountKey": key,
    "spark.cosmos.database": "shop",
    "spark.cosmos.container": "orders",
  });
  expect(inspect(emulator)).not.toContain(key);
});

test("localhost is the IPv4 loopback, which the SDK can reach", async () => {
  const { emulator, client } = await start({ host: "localhost" });
  expect(new URL(emulator.endpoint).hostname).toBe("127.0.0.1");
  expect((await client.databases.create({ id: "db" })).statusCode).toBe(201);
});

test("close frees the port, and may be called again", async () => {
  const { emulator } = await setup();
  const port = Number(new URL(emulator.endpoint).port);
  await call(emulator, "GET", "/");
  await expect(startEmulator({ port })).rejects.toMatchObject({ code: "PORT_IN_USE" });
  await Promise.all([emulator.close(), emulator.close()]);
  await expect(emulator.count("db", "c")).rejects.toMatchObject({ code: "EMULATOR_CLOSED" });
  expect((await start({ port })).emulator.endpoint).toBe(emulator.endpoint);
});

test.each([
  [{ host: "0.0.0.0" }, "DEFAULT_KEY_EXPOSED"],
  [{ host: "" }, "INVALID_ARGUMENT"],
  [{ port: 70_000 }, "INVALID_ARGUMENT"],
  [{ key: "not base64!" }, "INVALID_ARGUMENT"],
  [{ datadir: "data" }, "INVALID_ARGUMENT"],
])("starting with %j fails with %s", async (options, code) => {
  const error = await startEmulator(options as EmulatorOptions).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(EmulatorError);
  expect(error.code).toBe(code);
  expect(error.message).not.toContain("not base64!");
});

test("createContainer makes the ranges that the throughput needs, and the key that was asked for", async () => {
  const { emulator, container } = await setup({ throughput: 30_100, partitionKey: ["/a", "/b"] });
  expect(await emulator.ranges("db", "c")).toHaveLength(4);
  expect((await container.read()).resource!.partitionKey).toEqual({
    paths: ["/a", "/b"],
    kind: "MultiHash",
    version: 2,
  });
  const again = emulator.createContainer({ database: "db", container: "c", partitionKey: "/pk" });
  await expect(again).rejects.toMatchObject({ code: "CONTAINER_EXISTS" });
  await expect(emulator.documents("db", "ordres")).rejects.toMatchObject({ code: "CONTAINER_NOT_FOUND" });
});

test.each<[Partial<ContainerOptions>, string]>([
  [{ partitionKey: "pk" }, "must look like /pk"],
  [{ partitionKey: ["/a", "/b", "/c", "/d"] }, "up to 3"],
  [{ container: "a/b" }, "container name"],
  [{ database: "" }, "database name"],
  [{ throughput: 100 }, "from 400"],
  [{ throughput: 20_000, physicalPartitions: 1 }, "physicalPartitions must be an integer from 2"],
])("createContainer with %j creates nothing", async (options, message) => {
  const { emulator } = await start();
  const creating = emulator.createContainer({ database: "db", container: "c", partitionKey: "/pk", ...options });
  await expect(creating).rejects.toMatchObject({ code: "INVALID_ARGUMENT", message: expect.stringContaining(message) });
  expect((await call(emulator, "GET", "/dbs")).json._count).toBe(0);
});
