import fc from "fast-check";
import { SparkSession } from "ursid";
import { afterAll, expect, test, vi } from "vitest";
import { STRATEGIES } from "../dist/soak/model.js";
import { runScenario } from "../dist/soak/scenario.js";

const spark = SparkSession.builder().master("local[2]").create();
vi.spyOn(process, "emitWarning").mockImplementation(() => undefined);
afterAll(() => spark.stop());

const JOBS = [...STRATEGIES, "transactional", "writeTransactionalBatch"];

const scenarios = (job) =>
  fc.record({
    job: fc.constant(job),
    seed: fc.noBias(fc.nat(1e6)),
    rows: fc.integer({ min: 60, max: 120 }),
    faultRate: fc.constantFrom(0.15, 0.25),
    point: fc.boolean(),
    marker: fc.boolean(),
    partitions: fc.integer({ min: 1, max: 3 }),
    batchRows: fc.integer({ min: 2, max: 10 }),
  });

// The time goes on back-offs, so these overlap.
test.concurrent.each([...JOBS.entries()])(
  "%i: %s leaves the container as the model does, under random faults",
  async (index, job) => {
    let faults = 0;
    const property = fc.asyncProperty(scenarios(job), async (scenario) => {
      faults += (await runScenario(spark, scenario)).faults;
    });
    await fc.assert(property, { seed: 20_240_102 + index, numRuns: 3, endOnFailure: true });
    expect(faults).toBeGreaterThan(0);
  },
);
