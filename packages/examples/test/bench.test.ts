import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { folderWith } from "../../ursid/test/support.js";
import { measure } from "../dist/bench/measure.js";
import { writeOrders } from "../dist/bench/orders.js";

async function program(name, rows) {
  const file = join(folderWith(), "orders.csv");
  await writeOrders(file, rows);
  return [fileURLToPath(new URL(`../dist/bench/programs/${name}.js`, import.meta.url)), file];
}

test.each([
  ["library", "counting endpoint"],
  ["items-bulk", "emulator"],
  ["execute-bulk", "counting endpoint"],
])("the program %s delivers every row to the %s", async (name, server) => {
  await expect(measure(await program(name, 450), server, 450)).resolves.toMatchObject({ rows: 450 });
});

test("a run that loses a row fails", async () => {
  await expect(measure(await program("items-bulk", 9), "counting endpoint", 10)).rejects.toThrow("9 writes of 9 ids");
});
