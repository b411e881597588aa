import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";

const NBCONVERT = "nbconvert==7.18.0";

export interface Output {
  readonly output_type: string;
  readonly name?: string;
  readonly text?: string[];
  readonly data?: Readonly<Record<string, string[]>>;
}

export interface Notebook {
  readonly cells: readonly { readonly cell_type: string; readonly outputs?: readonly Output[] }[];
}

/** Real Jupyter with the tslab kernel, in a virtual environment. Nothing is installed outside that. */
export class Jupyter {
  readonly #python: string;

  constructor(venv: string) {
    const windows = process.platform === "win32";
    this.#python = join(venv, windows ? "Scripts/python.exe" : "bin/python");
    if (!existsSync(this.#python))
      execFileSync(windows ? "python" : "python3", ["-m", "venv", venv], { stdio: "inherit" });
    this.#run("pip", "install", "--quiet", "--disable-pip-version-check", NBCONVERT);
    const tslab = createRequire(import.meta.url).resolve("tslab/bin/tslab");
    const argv = [process.execPath, tslab, "kernel", "--config-path", "{connection_file}"];
    const kernel = join(venv, "share/jupyter/kernels/tslab");
    mkdirSync(kernel, { recursive: true });
    writeFileSync(
      join(kernel, "kernel.json"),
      JSON.stringify({ argv, display_name: "TypeScript", language: "typescript" }),
    );
  }

  /** Executes a notebook in its own folder, and puts the outputs into it. A cell that fails does not stop it. */
  execute(path: string): Notebook {
    const limits = ["--ExecutePreprocessor.timeout=300", "--ExecutePreprocessor.startup_timeout=180"];
    this.#run("nbconvert", "--to=notebook", "--execute", "--inplace", "--allow-errors", ...limits, path);
    return JSON.parse(readFileSync(path, "utf8"));
  }

  renderPage(path: string, folder: string): void {
    this.#run("nbconvert", "--to=html", `--output-dir=${folder}`, path);
  }

  #run(module: string, ...args: string[]): void {
    execFileSync(this.#python, ["-m", module, ...args], { stdio: "inherit" });
  }
}
