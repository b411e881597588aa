import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { UnsupportedError } from "../../common/errors.js";

/** The absolute path of a checkpoint. Taken for a relative path, `abfss://...` would become a local folder unnoticed. */
export function checkpointFolder(location: string): string {
  const [, scheme] = /^([a-z][a-z\d+.-]+):\//i.exec(location) ?? [];
  if (scheme === undefined) return resolve(location);
  if (scheme.toLowerCase() === "file") return resolve(fileURLToPath(location));
  throw new UnsupportedError(`A checkpoint must be a folder that this machine has mounted, not a ${scheme}: address.`);
}
