// The Python environment of `npm run test:spark`. PySpark brings Spark's jars with it.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const SPARK_VERSION = "4.0.1";
const PACKAGES = [`pyspark==${SPARK_VERSION}`, "azure-cosmos==4.17.1"];
const WINDOWS = process.platform === "win32";

export const VENV = process.env.URSID_SPARK_VENV ?? fileURLToPath(new URL("../../../../.spark-venv", import.meta.url));
export const PYTHON = join(VENV, WINDOWS ? "Scripts/python.exe" : "bin/python");

/** The path of one of the Python and Java sources. */
export const outsideSource = (name: string): string => fileURLToPath(new URL(`../../parity/${name}`, import.meta.url));

export function installPython(): void {
  if (!existsSync(PYTHON)) execFileSync(WINDOWS ? "python" : "python3", ["-m", "venv", VENV], { stdio: "inherit" });
  const install = ["-m", "pip", "install", "--quiet", "--disable-pip-version-check", ...PACKAGES];
  execFileSync(PYTHON, install, { stdio: "inherit" });
}
