import { measure } from "../measure.js";
import { printTarget, whole } from "../print.js";
import type { Bench } from "../suite.js";
import { ordersFile, printHeading, printRun, rate, script } from "../write-runs.js";

const PATCH = {
  "spark.cosmos.write.strategy": "ItemPatch",
  "spark.cosmos.write.patch.defaultOperationType": "None",
  "spark.cosmos.write.patch.columnConfigs": "col(quantity).op(increment), col(price).op(set), col(paid).op(set)",
};
const TRANSACTIONAL = { "spark.cosmos.write.bulk.transactional": true };

/** Patches and transactions, beside the SDK's ways to do the same. */
export async function run({ rows, folder }: Bench): Promise<void> {
  const file = await ordersFile(folder, rows);
  const time = async (name: string, program: string, argument = "") =>
    printRun(name, await measure(script(program, argument)(file), "counting endpoint", rows));

  printHeading(`${whole(rows)} patches of three operations into the counting endpoint`);
  const patch = await time("Ursid script", "library", JSON.stringify(PATCH));
  const others = [
    await time("items.bulk", "items-bulk", "patch"),
    await time("executeBulkOperations", "execute-bulk", "patch"),
  ];

  printHeading(`${whole(rows)} shuffled rows as one transaction for each key, into the counting endpoint`);
  const atomic = await time("Ursid script", "library", JSON.stringify(TRANSACTIONAL));
  const batch = await time("items.batch", "items-batch");
  if (atomic.requests !== batch.requests) throw new Error(`${batch.requests} keys went in ${atomic.requests} batches.`);

  console.log(`\nTargets, with ${whole(batch.requests)} keys`);
  printTarget("patch, × the faster SDK program", rate(patch) / Math.max(...others.map(rate)), "at least", 2);
  printTarget("transactions, × items.batch", rate(atomic) / rate(batch), "at least", 2);
}
