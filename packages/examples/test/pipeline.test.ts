import { fileURLToPath } from "node:url";
import { assertDataFrameEqual, assertSchemaEqual, type UrsidFixtures, ursidFixtures } from "ursid/testing";
import { test as base, expect } from "vitest";
import { customerTotals, EVENT_SCHEMA, openOrders, storeTotals } from "../src/pipeline/orders.js";

const test = base.extend<UrsidFixtures>(ursidFixtures({ partitionKey: "/id" }));
const EVENTS = fileURLToPath(new URL("fixtures/order-events.jsonl", import.meta.url));

test("only the last version of an order counts", async ({ spark }) => {
  const events = spark.createDataFrame(
    [
      { orderId: "o1", version: 2, status: "changed" },
      { orderId: "o1", version: 1, status: "placed" },
      { orderId: "o2", version: 1, status: "placed" },
      { orderId: "o2", version: 2, status: "cancelled" },
    ],
    EVENT_SCHEMA,
  );
  assertSchemaEqual(openOrders(events).schema, events.schema);
  await assertDataFrameEqual(openOrders(events), [{ orderId: "o1", version: 2, status: "changed" }]);
});

test("totals are in one currency", async ({ spark }) => {
  const orders = spark.createDataFrame([
    { customer: "c1", amount: 0.1, currency: "USD" },
    { customer: "c1", amount: 0.1, currency: "EUR" },
  ]);
  await assertDataFrameEqual(customerTotals(orders, { USD: 1, EUR: 2 }), [{ id: "c1", orders: 2, total: 0.3 }]);
});

test("the job replaces a customer's totals, and leaves other documents alone", async ({ spark, container }) => {
  await container.seed([{ id: "c1", orders: 9 }, { id: "c7" }]);
  await storeTotals(spark, EVENTS, { USD: 1, EUR: 1.5 }, container.options);
  expect(await container.documents()).toEqual([{ id: "c1", orders: 2, total: 35 }, { id: "c7" }]);
});

test("a currency without a rate stops the job before anything is stored", async ({ spark, container }) => {
  await expect(storeTotals(spark, EVENTS, { USD: 1 }, container.options)).rejects.toThrow("There is no rate for EUR.");
  expect(await container.documents()).toEqual([]);
});
