import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { folderWith } from "../../ursid/test/support.js";
import { Contender } from "../dist/bench/frames/contender.js";
import { flightFiles } from "../dist/bench/frames/flight-files.js";
import { QUERIES } from "../dist/bench/frames/serve.js";

function contender(folder, ...args) {
  const started = new Contender([process.execPath, ...args], folder);
  onTestFinished(() => started.stop());
  return started;
}

test("Ursid and plain DuckDB answer the benchmark's queries alike", async () => {
  const folder = folderWith();
  const { flights, airports, rows } = await flightFiles(folder, 3000);
  const [ursid, duckdb] = ["ursid", "duckdb"].map((name) =>
    contender(
      folder,
      fileURLToPath(new URL(`../dist/bench/frames/on-${name}.js`, import.meta.url)),
      flights,
      airports,
      String(rows),
    ),
  );
  for (const query of QUERIES)
    expect((await ursid.run(query, 60)).answer).toEqual((await duckdb.run(query, 60)).answer);
});

test("a contender that overruns has no result, and one that dies is an error", async () => {
  const folder = folderWith();
  expect(
    await contender(folder, "-e", "console.log('ready'); process.stdin.resume()").run("sort", 0.05),
  ).toBeUndefined();
  await expect(contender(folder, "-e", "throw new Error('no data')").run("sort", 60)).rejects.toThrow("ended early");
});

test("a query that never yields is cut off, and the next one still runs", async () => {
  const serve = JSON.stringify(new URL("../dist/bench/frames/serve.js", import.meta.url));
  const script = `import(${serve}).then(({ serve }) => serve({ sort() { for (;;); }, filter: () => [7] }))`;
  const stuck = contender(folderWith(), "-e", script);
  expect(await stuck.run("sort", 0.25)).toBeUndefined();
  expect(await stuck.run("filter", 60)).toMatchObject({ answer: [7] });
});
