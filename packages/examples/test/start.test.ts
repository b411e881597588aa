import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { folderWith, setup, startNode, TARGET } from "../../ursid/test/support.js";

const MAIN = fileURLToPath(new URL("../dist/start/main.js", import.meta.url));
const FILES = { "mine.csv": "sku,zip\n7,00501\n" };
const DOCUMENT = '{"id":"7","sku":7,"zip":"00501"}';

test("with no arguments it loads the zip codes, and shows the report and documents", async () => {
  const { code, stdout } = await startNode([MAIN]).ended;
  expect(code).toBe(0);
  expect(stdout).toMatch(/written: 42049[\s\S]*holds 42,049 documents[\s\S]*\{"id":"\d{5}","city"/);
});

test.each([[[]], [["--local", "data"]], [["--local", "data", ...TARGET, "--partition-key", "/zip"]]])(
  "load FILE %j shows the user's own documents",
  async (flags) => {
    const run = startNode([MAIN, "load", "mine.csv", "--id", "sku", ...flags], { cwd: folderWith(FILES) });
    expect(await run.ended).toMatchObject({ code: 0, stdout: expect.stringContaining(DOCUMENT) });
  },
);

test("an account in the environment is used, not a temporary emulator", async () => {
  const { cosmos, cwd, documents } = await setup(FILES);
  const env = { COSMOS_CONNECTION_STRING: cosmos.connectionString };
  await startNode([MAIN, "load", "mine.csv", "--id", "sku", ...TARGET], { cwd, env }).ended;
  expect(await documents()).toEqual([JSON.parse(DOCUMENT)]);
});

test("a failed load is a failed start", async () => {
  expect((await startNode([MAIN, "load", "absent.csv"], { cwd: folderWith() }).ended).code).toBe(1);
});
