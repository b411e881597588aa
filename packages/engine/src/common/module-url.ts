import { isAbsolute } from "node:path";
import { pathToFileURL } from "node:url";

/** What `import()` takes for a module that is given as a URL or an absolute path. */
export function moduleUrl(module: URL | string): string {
  return typeof module === "string" && isAbsolute(module) ? pathToFileURL(module).href : String(module);
}
