import { SparkSession } from "@ursid/engine";
import { afterAll, describe, expect, test } from "vitest";
import { caseFiles, isCase, readAnswers, readSteps, type Step } from "./case-files.js";
import { comparable } from "./compare.js";
import { UrsidSide } from "./on-ursid.js";

describe.each(caseFiles())("%s", (file) => {
  const spark = SparkSession.builder().master("local[2]").create();
  afterAll(() => spark.stop());
  const ursid = new UrsidSide(spark);
  const answers = readAnswers(file);
  const steps = readSteps(file);
  let done = 0;

  // Setup runs with the first case after it, so that `-t` can pick any case.
  async function setUpBefore(position: number): Promise<void> {
    for (const step of steps.slice(done, position)) if (!isCase(step)) await ursid.setUp(step);
    done = position;
  }

  steps.forEach((step: Step, position) => {
    if (!isCase(step)) return;
    test(step.text.replace(/\s+/g, " "), async () => {
      await setUpBefore(position);
      const stored = answers.get(step.key);
      if (!stored) throw new Error(`No stored answer. Run: npm run record:spark -- ${file}`);
      const [answer, message] = await ursid.run(step);
      const [ours, theirs] = [comparable(answer, step), comparable(stored, step)];
      if (step.differs) expect(ours, "A known difference is gone: remove its mark and its row").not.toEqual(theirs);
      else expect(ours, message).toEqual(theirs);
    });
  });
});
