import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { gunzipSync } from "node:zlib";
import { SparkSession } from "@ursid/ursid";
import { expect, onTestFinished, test } from "vitest";
import { AWKWARD, commandsOn, linesOf } from "./read-commands.js";

// The service's own properties mark where a document ends, unless it embeds another's.
const SYSTEM = '"_rid":"r","_self":"s","_etag":"\\"e\\"","_attachments":"attachments/","_ts":1';
const EMBEDDING = [
  `{"id":"3","pk":"e","list":[{"id":"x",${SYSTEM}},{"id":"y",${SYSTEM}}]}`,
  `{"id":"4","pk":"e","text":${JSON.stringify(`${"x".repeat(40)}\\",${SYSTEM}}\\`)}}`,
];

test("JSON Lines keeps every document byte for byte, and replaces no file unasked", async () => {
  const { cwd, run } = await commandsOn([...AWKWARD, ...EMBEDDING]);
  const file = join(cwd, "out.jsonl.gz");
  writeFileSync(file, "mine");
  expect(await run("export", "out.jsonl.gz")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("--overwrite"),
  });
  const { code, stdout } = await run("export", "out.jsonl.gz", "--overwrite", "--json");
  expect([code, JSON.parse(stdout).rows, readdirSync(cwd)]).toEqual([0, 4, ["out.jsonl.gz"]]);
  expect(linesOf(String(gunzipSync(readFileSync(file))))).toEqual([...AWKWARD, ...EMBEDDING]);
});

test("CSV and Parquet get every property, and CSV runs no formula", async () => {
  const { cwd, run } = await commandsOn(AWKWARD);
  const [, , parquet] = await Promise.all([
    run("export", "guarded.csv"),
    run("export", "plain.csv", "--no-formula-guard", "--query", "SELECT c.f FROM c WHERE c.id = '2'"),
    run("export", "out.parquet"),
  ]);
  expect(linesOf(readFileSync(join(cwd, "guarded.csv"), "utf8"))).toEqual([
    '1,upper,"{""x"":1}",5,mine,9007199254740993,,,,,a',
    `2,,,,,1,'=1+1,0.12345678901234567890123,"{""_ts"":1,"""":[{}]}",,b`,
    "id,Id,__proto__,_lsn,_rawBody,big,f,fine,in,none,pk",
  ]);
  expect(readFileSync(join(cwd, "plain.csv"), "utf8")).toBe("f\n=1+1\n");

  expect(parquet.stderr).toContain('the name "Id" apart, so its column is "Id_"');
  const spark = SparkSession.builder().master("local[1]").create();
  onTestFinished(() => spark.stop());
  expect(await (await spark.read.parquet(join(cwd, "out.parquet"))).orderBy("id").collect()).toMatchObject([
    { Id_: "upper", _rawBody: "mine", big: 9007199254740993n, ["__proto__"]: { x: 1 } },
    { f: "=1+1", fine: "0.12345678901234567890123", in: '{"_ts":1,"":[{}]}' },
  ]);
});

const LARGE = Array.from({ length: 3000 }, (_, n) => ({ id: String(n), pk: String(n), text: "x".repeat(1000) }));
const SMALL_PAGES = ["--option", "spark.cosmos.read.maxItemCount=20"];

test("a slow reader of standard output holds the export back", async () => {
  const { cosmos, start } = await commandsOn([JSON.stringify(LARGE[0]).replace(",", ",\n"), ...LARGE.slice(1)]);
  const { child, ended } = start(["export", "-", ...SMALL_PAGES], ["--max-old-space-size=128"]);
  child.stdout.pause();
  await expect.poll(() => cosmos.stats().requests, { timeout: 30_000 }).toBeGreaterThan(0);
  await sleep(500);
  // All of it takes 150.
  expect(cosmos.stats().requests).toBeLessThan(50);
  child.stdout.resume();
  const { code, stdout } = await ended;
  expect([code, linesOf(stdout.replace(", ", ","))]).toEqual([
    0,
    LARGE.map((document) => JSON.stringify(document)).sort(),
  ]);
});

test("an interrupted export leaves no file", async () => {
  const { cosmos, cwd, start } = await commandsOn(LARGE.slice(0, 200));
  const hang = cosmos.injectFault({ kind: "hang", skip: 4 });
  const { child, ended } = start(["export", "out.jsonl", ...SMALL_PAGES]);
  await expect.poll(() => hang.hits, { timeout: 30_000 }).toBe(1);
  child.kill("SIGINT");
  expect(await ended).toMatchObject({ code: 130, stderr: expect.stringContaining("interrupted") });
  expect(readdirSync(cwd)).toEqual([]);
});
