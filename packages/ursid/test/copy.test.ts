import { expect, test } from "vitest";
import { AWKWARD, commandsOn, linesOf } from "./read-commands.js";

test("a copy to another account and key changes no property", async () => {
  const [source, target] = await Promise.all([commandsOn(AWKWARD), commandsOn([])]);
  const account = ["--to-endpoint", target.cosmos.endpoint, "--to-key", target.cosmos.key];
  const copied = await source.run("copy", ...account, "--to-container", "d", "--partition-key", "Id", "--json");
  expect([copied.code, JSON.parse(copied.stdout).written]).toEqual([0, 2]);
  expect(copied.stderr).toContain("1 of the 2 documents have no /Id");
  expect(linesOf((await target.run("export", "-", "--container", "d")).stdout)).toEqual(AWKWARD);
});

test("documents are merged only when that is asked for, and a container is not copied onto itself", async () => {
  const { cosmos, run } = await commandsOn([
    '{"id":"1","pk":"a","k":1}',
    '{"id":"1","pk":"b","k":1.0}',
    '{"id":"1","pk":"c","k":"1"}',
  ]);
  const [merging, itself, sameKey] = await Promise.all([
    run("copy", "--to-container", "d", "--partition-key", "/k"),
    run("copy"),
    run("copy", "--to-container", "e"),
  ]);
  expect(merging).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/1 of the documents would replace.*--allow-merge/),
  });
  await expect(cosmos.count("db", "d")).rejects.toThrow();
  expect(itself).toMatchObject({ code: 1, stderr: expect.stringContaining("The target is the source") });
  expect([sameKey.code, await cosmos.count("db", "e")]).toEqual([0, 3]);

  const allowed = await run("copy", "--to-container", "d", "--partition-key", "/k", "--allow-merge");
  expect([allowed.code, await cosmos.count("db", "d")]).toEqual([0, 2]);
});
