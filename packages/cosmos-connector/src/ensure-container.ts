import { OptionError, type OptionMap, UrsidError } from "@ursid/engine";
import { parseKeyPath } from "@ursid/partition-key";
import { parseWriteSettings } from "./options/write-settings.js";

/** Checks a write's options and finds its container, making it with `keyPaths` if it is missing and they are given. */
export async function ensureContainer(
  options: OptionMap,
  keyPaths: readonly string[] | undefined,
  signal: AbortSignal,
): Promise<{ created: boolean }> {
  const { target } = parseWriteSettings(options);
  const { createContainer, openContainer } = await import("./client/open-container.js");
  let created = false;
  const { key } = await openContainer(target, signal).catch(async (error) => {
    if (!keyPaths || !(error instanceof UrsidError && error.code.endsWith("_NOT_FOUND"))) throw error;
    await createContainer(target, keyPaths, signal);
    created = true;
    return openContainer(target, signal);
  });
  const names = (paths: readonly string[]) => JSON.stringify(paths.map(parseKeyPath));
  if (keyPaths && names(keyPaths) !== names(key.paths)) {
    throw new OptionError(
      "PARTITION_KEY_MISMATCH",
      `The container "${target.container}" is partitioned on ${key.paths}, not ${keyPaths}, and that cannot be changed. Load into another container, or use its key.`,
    );
  }
  return { created };
}
