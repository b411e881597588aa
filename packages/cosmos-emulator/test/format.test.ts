// Each fixture is a data directory that a release wrote, with the replies that it gave. Never change or remove one:
// users hold such directories. A new format version adds a fixture.

import { copyFileSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { call, start, tempDir } from "./support.js";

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

test.each(readdirSync(FIXTURES))("a directory in %s gives the replies that it gave when written", async (name) => {
  const dataDir = tempDir();
  const fixture = join(FIXTURES, name);
  copyFileSync(join(fixture, "format.json"), join(dataDir, "format.json"));
  writeFileSync(join(dataDir, "store.mdb"), gunzipSync(readFileSync(join(fixture, "store.mdb.gz"))));
  const { emulator } = await start({ dataDir });
  const lines = readFileSync(join(fixture, "exchanges.jsonl"), "utf8").trim().split("\n");
  for (const line of lines) {
    const { method, path, headers, body, status, lsn, reply }: Exchange = JSON.parse(line);
    const answer = await call(emulator, method, path, { headers, body });
    expect([answer.status, answer.headers.get("lsn") ?? undefined], line).toEqual([status, lsn]);
    expect(answer.json, line).toMatchObject(reply);
  }
});

test("the version that is written has a fixture", async () => {
  const dataDir = tempDir();
  await start({ dataDir });
  const { version } = JSON.parse(readFileSync(join(dataDir, "format.json"), "utf8"));
  expect(readdirSync(FIXTURES)).toContain(`format-${version}`);
});
