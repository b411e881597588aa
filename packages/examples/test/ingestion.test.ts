import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { startNode } from "../../ursid/test/support.js";

const GUIDE = fileURLToPath(new URL("../dist/guides/ingestion.js", import.meta.url));

test("the ingestion example stays within its budget, leaves no claim behind, and exits", async () => {
  const { code, stdout, stderr } = await startNode([GUIDE]).ended;
  expect({ code, stderr }).toEqual({ code: 0, stderr: "" });
  expect(Number(/Wrote 2000 orders at (\d+) RU\/s/.exec(stdout)[1])).toBeLessThan(7000);
  expect(stdout).toContain("targetThroughputThreshold: '0.6'");
  expect(stdout).not.toContain("loadFactor");
});
