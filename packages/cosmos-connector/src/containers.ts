import type { OptionMap } from "@ursid/engine";
import { parseWriteSettings } from "./options/write-settings.js";

/** The partition key paths of the container that a write's options name. Rejects as the write would. */
export async function readKeyPaths(options: OptionMap, signal: AbortSignal): Promise<readonly string[]> {
  const { target } = parseWriteSettings(options);
  const { openContainer } = await import("./client/open-container.js");
  return (await openContainer(target, signal)).key.paths;
}

/** Makes the container that a write's options name, and its database, where they are missing. */
export async function ensureContainer(
  options: OptionMap,
  paths: readonly string[],
  signal: AbortSignal,
): Promise<void> {
  const { target } = parseWriteSettings(options);
  const { createContainer } = await import("./client/open-container.js");
  await createContainer(target, paths, signal);
}
