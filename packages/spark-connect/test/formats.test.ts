// What is sent for each format, and what is refused. Nothing here shows how Microsoft's connector takes it.
import { inspect } from "node:util";
import { expect, test } from "vitest";
import {
  cosmosFunctions,
  readMany,
  readManyByPartitionKeys,
  udf,
  writeTransactionalBatch,
} from "../../ursid/dist/index.js";
import { complete, sparkFailure, standIn } from "./stand-in.js";

const KEY = Buffer.alloc(64, 7).toString("base64");
const ENDPOINT = "https://127.0.0.1:1";
const prefixed = (options) =>
  Object.fromEntries(Object.entries(options).map(([key, value]) => [`spark.cosmos.${key}`, value]));
const ACCOUNT = prefixed({ accountEndpoint: ENDPOINT, accountKey: KEY, database: "d", container: "c" });
const SPARK_2 = { Endpoint: ENDPOINT, Masterkey: KEY, Database: "d", Collection: "c" };

const toCosmos = (spark, options = {}) =>
  spark
    .createDataFrame([{ id: "a" }])
    .write.format("cosmos.oltp")
    .options({ ...ACCOUNT, ...options });
const counting = (long) => ({
  ExecutePlan: () => [{ id: "o", observed: [{ name: "ursid_rows", values: [{ long }, { long }] }] }, complete()],
});

test("a write goes out under today's names", async () => {
  const cluster = await standIn();
  const spark = cluster.session();
  spark.conf.set("spark.cosmos.useGatewayMode", true);
  const old = {
    ...SPARK_2,
    Upsert: true,
    WritingBatchSize: 50,
    preserveNullInWrite: false,
    WriteThroughputBudget: 400,
  };
  await spark
    .range(1)
    .write.format("COSMOS.oltp")
    .options(old)
    .option("spark.cosmos.diagnostics", "simple")
    .mode("overwrite")
    .save();
  const { format, mode, options } = cluster.sent("ExecutePlan")[0].plan.command.write;
  expect([format, mode]).toEqual(["cosmos.oltp", 1]);
  expect(options).toEqual({
    ...ACCOUNT,
    ...prefixed({
      useGatewayMode: "true",
      diagnostics: "simple",
      "write.strategy": "ItemOverwrite",
      "write.bulk.maxBatchSize": "50",
      "serialization.inclusionMode": "NonNull",
      "throughputControl.enabled": "true",
      "throughputControl.name": "WriteThroughputBudget",
      "throughputControl.targetThroughput": "400",
      "throughputControl.globalControl.useDedicatedContainer": "false",
    }),
  });
});

test("so does a read, and its actions do not infer the schema again", async () => {
  const cluster = await standIn();
  const connection = {
    "ursid.connectionString": `AccountEndpoint=${ENDPOINT};AccountKey=${KEY};Database=d`,
    Collection: "c",
  };
  const frame = await cluster
    .session()
    .read.format("cosmos.oltp")
    .options(connection)
    .option("query_custom", "SELECT 1")
    .load();
  await frame.count();
  expect(cluster.sent("ExecutePlan")[0].plan.query.withViews.views[0].alias.input.read.source).toEqual({
    format: "cosmos.oltp",
    schema: "`id` string",
    options: { ...ACCOUNT, ...prefixed({ "auth.type": "MasterKey", "read.customQuery": "SELECT 1" }) },
  });
  expect(inspect(frame, { depth: 20 })).not.toContain(KEY);
});

test("Spark 2's change feed becomes today's, with a checkpoint under the query's name", async () => {
  const cluster = await standIn({
    ExecutePlan: () => [
      { id: "s", started: { stream: { id: "q", runId: "r" } }, stream: { ended: { value: true } } },
      complete(),
    ],
  });
  const feed = prefixed({
    "changeFeed.readEnabled": true,
    "changeFeed.startFromTheBeginning": false,
    "changeFeed.checkpointLocation": "abfss://logs/at",
    "changeFeed.queryName": "copy",
  });
  const changes = await cluster
    .session()
    .readStream.format("cosmos.oltp")
    .options({ ...SPARK_2, ...feed })
    .load();
  const query = await changes.writeStream
    .format("cosmos.oltp")
    .options(ACCOUNT)
    .trigger({ availableNow: true })
    .start();
  await query.awaitTermination();
  expect(cluster.sent("AnalyzePlan")[0].schemaOf.plan.query.read).toEqual({
    streaming: true,
    source: { format: "cosmos.oltp.changeFeed", options: { ...ACCOUNT, "spark.cosmos.changeFeed.startFrom": "Now" } },
  });
  expect(cluster.sent("ExecutePlan")[0].plan.command.startStream).toMatchObject({
    name: "copy",
    availableNow: true,
    options: { ...ACCOUNT, checkpointLocation: "abfss://logs/at/copy" },
  });
});

test("a report holds what Spark counted, and NaN for the rest", async () => {
  const [counted, silent] = [(await standIn(counting(12))).session(), (await standIn()).session()];
  const unpriced = { failed: 0, requestCharge: NaN, throttled: NaN };
  expect(await toCosmos(counted).save()).toMatchObject({ rows: 12, written: 12, skipped: 0, ...unpriced });
  const appended = await toCosmos(counted, prefixed({ "write.strategy": "ItemAppend" })).save();
  expect(appended).toMatchObject({ rows: 12, written: NaN, skipped: NaN, ...unpriced });
  expect(await toCosmos(silent).save()).toMatchObject({ rows: NaN, written: NaN });
});

test("an account key that the cluster quotes is hidden", async () => {
  const cluster = await standIn({ ExecutePlan: () => Promise.reject(sparkFailure(`Bad options: ${KEY}`)) });
  await expect(toCosmos(cluster.session()).save()).rejects.toThrow("Spark: Bad options: ***");
});

test.each([
  ["url", "jdbc:db://127.0.0.1/d;user=u;password=hunter22;x=1"],
  ["path", "s3a://user:hunter22@bucket/a"],
  ["path", "https://127.0.0.1/a?sv=1&sig=hunter22"],
])("so is the secret within the %s %s", async (key, value) => {
  const cluster = await standIn({ ExecutePlan: () => Promise.reject(sparkFailure("No hunter22/b")) });
  await expect(cluster.session().range(1).write.format("other").option(key, value).save()).rejects.toThrow("No ***/b");
});

const stream = (spark) => spark.readStream.format("rate").load();

test.each([
  [
    /udf twice runs JavaScript/,
    (spark) =>
      spark
        .range(1)
        .select(
          udf(function twice(n) {
            return 2 * n;
          }, "int")("id"),
        )
        .collect(),
  ],
  [
    /mapPartitions.* runs JavaScript/,
    (spark) =>
      spark
        .range(1)
        .mapPartitions((rows) => rows, "id long")
        .write.json("/o"),
  ],
  [/foreachPartition.* runs JavaScript/, (spark) => spark.range(1).foreachPartition(() => undefined)],
  [/foreachBatch runs JavaScript/, async (spark) => (await stream(spark)).writeStream.foreachBatch(() => 1).start()],
  [
    /Did you mean "checkpointLocation"/,
    async (spark) =>
      (await stream(spark)).writeStream.format("memory").queryName("q").option("checkpointLocaton", "/c").start(),
  ],
  [
    /needs a queryName, for its checkpoint/,
    async (spark) => {
      spark.conf.set("spark.sql.streaming.checkpointLocation", "/checkpoints");
      return (await stream(spark)).writeStream.format("cosmos.oltp").options(ACCOUNT).start();
    },
  ],
  [/^readMany reads from JavaScript/, (spark) => readMany(spark.createDataFrame([{ id: "a" }]), ACCOUNT)],
  [/^readManyByPartitionKeys reads from/, (spark) => readManyByPartitionKeys(spark.range(1), ACCOUNT)],
  [
    /GetCosmosPartitionKeyValue runs JavaScript/,
    (spark) => spark.range(1).select(cosmosFunctions.GetCosmosPartitionKeyValue("id")).collect(),
  ],
  [
    /GetCosmosItemIdentityValue runs JavaScript/,
    async (spark) => (await spark.sql("SELECT GetCosmosItemIdentityValue('a', 'b')")).show(),
  ],
  [/"mode" must be .*FAILFAST/, (spark) => spark.read.json("/a", { mode: "FAILFST" })],
  [/needs a LOCATION/, (spark) => spark.range(1).write.format("orc").saveAsTable("t")],
  [/is a stream/, async (spark) => (await stream(spark)).count()],
  [/"ursid.write.dryRun" is Ursid's own/, (spark) => toCosmos(spark, { "ursid.write.dryRun": true }).save()],
  [
    /"ursid.write.dates" is Ursid's own/,
    (spark) => {
      spark.conf.set("ursid.write.dates", "iso");
      return toCosmos(spark).save();
    },
  ],
  [
    /"ursid.write.singleFile" is Ursid's own/,
    (spark) => spark.range(1).write.csv("/o", { "ursid.write.singleFile": true }),
  ],
  [
    /Did you mean "spark.cosmos.write.strategy"/,
    (spark) => toCosmos(spark, prefixed({ "write.strategi": "x" })).save(),
  ],
  [/Did you mean "header"/, (spark) => spark.read.csv("/a", { heder: true })],
  [/save mode "overwrite"/, (spark) => toCosmos(spark).mode("overwrite").save()],
  [/cosmos.olap is a mirror/, (spark) => spark.read.format("cosmos.olap").options(ACCOUNT).load()],
  [/no xlsx format/, (spark) => spark.read.format("xlsx").load("/a.xlsx")],
  [/^writeTransactionalBatch/, (spark) => writeTransactionalBatch(spark.createDataFrame([{ id: "a" }]), ACCOUNT)],
  [
    /format "mine" runs JavaScript/,
    (spark) => {
      spark.dataSource.register({ name: "mine" });
      return spark.read.format("mine").load();
    },
  ],
  [/needs a LOCATION/, (spark) => spark.sql("CREATE TABLE t AS SELECT 1 AS n")],
  [/Put the rows in a file/, (spark) => spark.createDataFrame([{ text: "x".repeat(5000) }]).collect()],
])("%s, and no job starts", async (message, action) => {
  const cluster = await standIn();
  await expect(action(cluster.session("grpc_max_message_size=4000"))).rejects.toThrow(message);
  expect(cluster.sent("ExecutePlan")).toEqual([]);
});
