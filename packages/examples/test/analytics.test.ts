import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { expect, test } from "vitest";

test("the analytics guide reads live, and from two snapshots", async () => {
  const guide = fileURLToPath(new URL("../dist/guides/analytics.js", import.meta.url));
  const { stdout, stderr } = await promisify(execFile)(process.execPath, [guide]);
  const rows = stdout.replaceAll(" ", "").match(/^\|.*\d.*\|$/gm);
  expect([stderr, rows]).toEqual([
    "",
    [
      ...["|892|north|892|", "|895|north|895|", "|898|north|898|", "|899|899|", "|7|north|7|"],
      ...["|east|134550|", "|north|134850|", "|west|135150|", "|east|134550|", "|north|134850|"],
    ],
  ]);
});
