// Each fixture is a data directory that a release wrote, with the replies that it gave. Never change or remove one:
// users hold such directories. A new format version adds a fixture.

import { copyFileSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gunzipSync } from "node:zlib";
import { ChangeFeedStartFrom } from "@azure/cosmos";
import { expect, test } from "vitest";
import { call, drain, start, tempDir } from "./support.js";

const FIXTURES = fileURLToPath(new URL("fixtures", import.meta.url));

interface Exchange {
  readonly method: string;
  readonly path: string;
  readonly headers?: Record<string, string>;
  readonly body?: unknown;
  readonly status: number;
  readonly lsn?: string;
  readonly reply: object;
}

async function openFixture(name: string) {
  const dataDir = tempDir();
  const fixture = join(FIXTURES, name);
  copyFileSync(join(fixture, "format.json"), join(dataDir, "format.json"));
  writeFileSync(join(dataDir, "store.mdb"), gunzipSync(readFileSync(join(fixture, "store.mdb.gz"))));
  return { dataDir, ...(await start({ dataDir, allVersionsFeed: true, previousImages: true })) };
}

const versionIn = (dataDir: string) => JSON.parse(readFileSync(join(dataDir, "format.json"), "utf8")).version;

test.each(readdirSync(FIXTURES))("a directory in %s gives the replies that it gave when written", async (name) => {
  const { emulator } = await openFixture(name);
  const lines = readFileSync(join(FIXTURES, name, "exchanges.jsonl"), "utf8")
    .trim()
    .split("\n");
  for (const line of lines) {
    const { method, path, headers, body, status, lsn, reply }: Exchange = JSON.parse(line);
    const answer = await call(emulator, method, path, { headers, body });
    expect([answer.status, answer.headers.get("lsn") ?? undefined], line).toEqual([status, lsn]);
    expect(answer.json, line).toMatchObject(reply);
  }
});

test("a directory in format 1 becomes format 2, and has all its documents in the change feed", async () => {
  const { dataDir, client } = await openFixture("format-1");
  expect(versionIn(dataDir)).toBe(2);
  for (const id of ["v1", "v2", "levels"]) {
    const { items } = client.database("db").container(id);
    const { resources } = await items.readAll().fetchAll();
    const changes = await drain(items.getChangeFeedIterator({ changeFeedStartFrom: ChangeFeedStartFrom.Beginning() }));
    expect(resources.length).toBeGreaterThan(0);
    expect(new Set(changes.map(({ _lsn, ...document }) => document))).toEqual(new Set(resources));
  }
});

test("the version that is written has a fixture", async () => {
  const dataDir = tempDir();
  await start({ dataDir });
  expect(readdirSync(FIXTURES)).toContain(`format-${versionIn(dataDir)}`);
});
