import { dirname } from "node:path";
import { open } from "lmdb";
import { EmulatorError } from "../emulator-error.js";

/**
 * Claims a data directory, and returns the function that releases it.
 *
 * Node has no file locks, and a process id in a file can outlive its process and be reused. LMDB's table of readers
 * rests on locks that the system releases when a process dies, so the owner is the only reader of an empty database.
 */
export async function lockDataDir(path: string): Promise<() => Promise<void>> {
  const database = open({ path, overlappingSync: false });
  const reader = database.useReadTransaction();
  const release = async () => {
    reader.done();
    await database.close();
  };
  database.readerCheck();
  const pids = [...database.readerList().matchAll(/^\s*(\d+)\s/gm)].map((match) => Number(match[1]));
  if (pids.length <= 1) return release;
  await release();
  const owner = pids.find((pid) => pid !== process.pid) ?? process.pid;
  throw new EmulatorError(
    "DATA_DIR_IN_USE",
    `${dirname(path)} is in use by an emulator in process ${owner}. Close that one, connect to it, or use another directory.`,
  );
}
