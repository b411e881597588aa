import { randomUUID } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { open } from "lmdb";
import { EmulatorError } from "../emulator-error.js";
import type { DataDir } from "./data-dir.js";

export interface OwnerLock {
  /** Throws if the directory has been deleted or has passed to another emulator. */
  check(): void;
  release(): Promise<void>;
}

/**
 * Claims a data directory. A process loses its POSIX lock on a file by closing any handle to it, as copying the
 * directory does. So the owner also leaves a token, and stops once it is gone: two would overwrite each other's data.
 */
export async function lockDataDir({ owner, ownerToken }: DataDir): Promise<OwnerLock> {
  const release = await becomeOnlyReader(owner);
  const token = randomUUID();
  try {
    writeFileSync(ownerToken, token);
  } catch (error) {
    await release();
    throw error;
  }
  const check = () => {
    if (readToken(ownerToken) === token) return;
    throw new EmulatorError(
      "DATA_DIR_UNUSABLE",
      `${dirname(owner)} has been deleted, moved or taken over by another emulator. Close this one and start again.`,
    );
  };
  return { check, release };
}

function readToken(path: string): string | undefined {
  try {
    return readFileSync(path, "utf8");
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return undefined;
    throw error;
  }
}

/**
 * Node has no file locks, and a process id in a file can outlive its process and be reused. LMDB's table of readers
 * rests on locks that the system releases when a process dies, so the owner is the only reader of an empty database.
 */
async function becomeOnlyReader(path: string): Promise<() => Promise<void>> {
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
