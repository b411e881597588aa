import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { startNode } from "../../ursid/test/support.js";
import { killStreams } from "../dist/soak/streams/kills.js";

test("the change feed guide mirrors writes and deletes across a restart", async () => {
  const guide = fileURLToPath(new URL("../dist/guides/change-feed.js", import.meta.url));
  expect(await startNode([guide]).ended).toMatchObject({
    code: 0,
    stderr: "",
    stdout: expect.stringMatching(/Batch [1-3]: stored 1, deleted 1\.\nThe copy holds: 1 paid, 3 new\n$/),
  });
});

// `npm run soak` does the same with 20 kills.
test("streams that are killed amid writes and splits end with exact copies", { timeout: 180_000 }, async () => {
  expect((await killStreams(2, 7)).splits).toBeGreaterThanOrEqual(2);
});
