import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { caseFiles } from "./case-files.js";

test("real Spark gives the stored answers", { timeout: 900_000 }, async () => {
  const recorder = fileURLToPath(new URL("record.ts", import.meta.url));
  // The recorder fails, naming the queries, where an answer is not the stored one.
  const { stdout } = await promisify(execFile)(process.execPath, ["--import", "tsx", recorder, "--check"]);
  expect(stdout.match(/: (\d+) cases, \1 run on Spark/g)).toHaveLength(caseFiles().length);
});
