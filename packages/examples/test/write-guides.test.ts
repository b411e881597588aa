import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { startNode } from "../../ursid/test/support.js";

test.each([
  ["patch", "Patched 1 and skipped 1. In stock: bolt 50, rivet 3."],
  ["transactional-write", /Wrote 4 versions\. Committed: .*\["COPPER","exchange"\]/],
  ["transactional-batch", "Not applied: c2/line-1 (424), c2/header (404)"],
])("the guide %s runs", async (name, output) => {
  const { ended } = startNode([fileURLToPath(new URL(`../dist/guides/${name}.js`, import.meta.url))]);
  expect(await ended).toMatchObject({
    code: 0,
    stderr: "",
    stdout: expect.stringMatching(output instanceof RegExp ? output : output.replace(/[()]/g, "\\$&")),
  });
});
