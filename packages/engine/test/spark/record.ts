// npm run record:spark -- [--all | --check] [FILE...]: asks real Spark for the answers that `npm test` compares with.
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { isDeepStrictEqual, parseArgs } from "node:util";
import { type Answer, caseFiles, isCase, readAnswers, readSteps, type Step, writeAnswers } from "./case-files.js";
import { record } from "./chain.js";
import { comparable } from "./compare.js";

const SPARK_VERSION = "4.0.1";
const at = (path: string) => fileURLToPath(new URL(path, import.meta.url));

function installedPython(): string {
  const folder = process.env.URSID_SPARK_VENV ?? at("../../../../.spark-venv");
  const windows = process.platform === "win32";
  const python = join(folder, windows ? "Scripts/python.exe" : "bin/python");
  if (!existsSync(python)) execFileSync(windows ? "python" : "python3", ["-m", "venv", folder], { stdio: "inherit" });
  const install = ["-m", "pip", "install", "--quiet", "--disable-pip-version-check", `pyspark==${SPARK_VERSION}`];
  execFileSync(python, install, { stdio: "inherit" });
  return python;
}

function askSpark(jobs: readonly (readonly Step[])[]): Record<string, Answer>[] {
  const replayable = jobs.map((steps) => {
    const names = steps.flatMap((step) => ("name" in step ? [step.name] : []));
    return steps.map((step) =>
      step.kind === "chain" || step.kind === "const" ? { ...step, tree: record(step.text, names) } : step,
    );
  });
  const python = installedPython();
  const folder = mkdtempSync(join(tmpdir(), "ursid-spark-"));
  try {
    writeFileSync(join(folder, "jobs.json"), JSON.stringify(replayable));
    const local = { TZ: "UTC", SPARK_LOCAL_IP: "127.0.0.1", "COSMOS.DISABLE_IMDS_ACCESS": "true" };
    const env = { ...process.env, ...local, PYSPARK_PYTHON: python };
    execFileSync(python, ["-B", at("on_spark.py")], { cwd: folder, env, stdio: "inherit" });
    return JSON.parse(readFileSync(join(folder, "answers.json"), "utf8"));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

const { values: flags, positionals } = parseArgs({
  options: { all: { type: "boolean" }, check: { type: "boolean" } },
  allowPositionals: true,
});
const files = (positionals.length > 0 ? positionals.map((path) => basename(path)) : caseFiles()).map((file) => {
  const [steps, stored] = [readSteps(file), readAnswers(file)];
  const wanted = steps.filter((step) => !isCase(step) || flags.all || flags.check || !stored.has(step.key));
  return { file, cases: steps.filter(isCase), stored, wanted: wanted.some(isCase) ? wanted : [] };
});
const fresh = files.some(({ wanted }) => wanted.length > 0) ? askSpark(files.map(({ wanted }) => wanted)) : [];

for (const [index, { file, cases, stored }] of files.entries()) {
  const asked = fresh[index] ?? {};
  console.log(`${file}: ${cases.length} cases, ${Object.keys(asked).length} run on Spark ${SPARK_VERSION}`);
  if (!flags.check) {
    writeAnswers(file, SPARK_VERSION, new Map(cases.map(({ key }) => [key, asked[key] ?? stored.get(key)])));
    continue;
  }
  for (const step of cases) {
    const kept = stored.get(step.key);
    if (kept && isDeepStrictEqual(comparable(kept, step), comparable(asked[step.key], step))) continue;
    console.error(`Not Spark's answer: ${step.text}`);
    process.exitCode = 1;
  }
}
