// A JVM with Spark and Microsoft's Java SDK. The calls that it takes are listed in parity/java/Main.java.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdtempSync, readdirSync, readFileSync, renameSync } from "node:fs";
import { delimiter, join } from "node:path";
import { startOutside } from "./outside-process.js";
import { outsideSource, PYTHON, VENV } from "./python.js";

const POM = outsideSource("pom.xml");
const SOURCES = readdirSync(outsideSource("java")).map((name) => outsideSource(`java/${name}`));
const OPENED = ["java.lang", "java.lang.invoke", "java.nio", "java.util", "sun.nio.ch", "sun.util.calendar"];
const FLAGS = [
  "-DCOSMOS.DISABLE_IMDS_ACCESS=true",
  "-DCOSMOS.HTTP_CONNECTION_WITHOUT_TLS_ALLOWED=true",
  // Spark's default for a driver.
  "-Xmx1g",
  ...OPENED.map((name) => `--add-opens=java.base/${name}=ALL-UNNAMED`),
];

export interface JavaClient {
  /** One call at a time. `options` are the connector's. */
  call<Result>(name: string, options: object, parameters?: object): Promise<Result>;
  stop(): Promise<void>;
}

/** Named after its inputs, so that a change to them makes a new one. */
function folderFor(name: string, inputs: readonly string[]): string {
  const hash = inputs.reduce((sum, path) => sum.update(readFileSync(path)), createHash("sha256"));
  return join(VENV, `${name}-${hash.digest("hex").slice(0, 12)}`);
}

function makeOnce(folder: string, command: string, args: (output: string) => string[]): string {
  if (existsSync(folder)) return folder;
  const output = mkdtempSync(`${folder}-`);
  execFileSync(command, args(output), { stdio: "inherit" });
  renameSync(output, folder);
  return folder;
}

export const isJavaInstalled = (): boolean => existsSync(folderFor("cosmos-sdk", [POM]));

/** Fetches the SDK with the machine's own Maven, compiles the sources, and gives the class path. */
export function installJava(): string {
  const copy = ["--batch-mode", "--quiet", "--file", POM, "dependency:copy-dependencies"];
  const sdk = makeOnce(folderFor("cosmos-sdk", [POM]), "mvn", (output) => [...copy, `-DoutputDirectory=${output}`]);
  const findSpark = "import importlib.util as u; print(u.find_spec('pyspark').submodule_search_locations[0])";
  const spark = execFileSync(PYTHON, ["-c", findSpark], { encoding: "utf8" }).trim();
  // The SDK's Netty and Jackson are the newer, so they go first.
  const jars = [join(sdk, "*"), join(spark, "jars", "*")].join(delimiter);
  const compile = (output: string) => ["-proc:none", "-encoding", "UTF-8", "-cp", jars, "-d", output, ...SOURCES];
  return makeOnce(folderFor("classes", [POM, ...SOURCES]), "javac", compile) + delimiter + jars;
}

export function startJava(classPath: string, flags: readonly string[] = []): JavaClient {
  const java = startOutside("java", [...FLAGS, ...flags, "-cp", classPath, "Main"]);
  return {
    async call(call, options, parameters) {
      java.send(JSON.stringify({ call, options, ...parameters }));
      const { result, error } = JSON.parse(await java.nextLine());
      if (error) throw new Error(error);
      return result;
    },
    stop: java.stop,
  };
}
