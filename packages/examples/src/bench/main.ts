// `npm run bench [-- SUITE... --rows N]`. docs/benchmarks.md has the method and the figures.
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import type { Bench } from "./suite.js";

const known = readdirSync(new URL("./suites", import.meta.url)).flatMap((file) => /^(.*)\.js$/.exec(file)?.[1] ?? []);
const { values, positionals } = parseArgs({
  options: { rows: { type: "string", default: "1000000" } },
  allowPositionals: true,
});
const rows = Number(values.rows);
if (!Number.isInteger(rows) || rows < 1) throw new RangeError("--rows must be a whole number, at least 1.");
const unknown = positionals.find((name) => !known.includes(name));
if (unknown) throw new RangeError(`There is no suite "${unknown}". The suites are ${known.join(", ")}.`);

const folder = mkdtempSync(join(tmpdir(), "ursid-bench-"));
process.on("exit", () => rmSync(folder, { recursive: true, force: true })).on("SIGINT", () => process.exit(130));

console.log(`Node ${process.versions.node}, ${availableParallelism()} cores (${cpus()[0]?.model})`);
for (const name of positionals.length > 0 ? positionals : known) {
  const suite: { run(bench: Bench): Promise<void> } = await import(`./suites/${name}.js`);
  await suite.run({ rows, folder });
}
