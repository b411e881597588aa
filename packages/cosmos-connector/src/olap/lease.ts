import { randomUUID } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { warn } from "@ursid/engine";
import { DATA_NAME, type MirrorFolder } from "./mirror-folder.js";
import { partsOf, type Snapshot } from "./snapshot.js";

/** Whether a process on another machine still runs cannot be known. */
const FOREIGN_LEASE_MS = 7 * 86_400_000;

const HOST = hostname().replace(/[^\w-]/g, "_");

/** A process's claim on some data folders: an empty file for each, named `FOLDER.LEASE.PID.HOST`. */
export class Lease {
  readonly #mirror: MirrorFolder;
  readonly #id = randomUUID();
  readonly #held = new Set<string>();

  constructor(mirror: MirrorFolder) {
    this.#mirror = mirror;
  }

  /** The newest snapshot, if there is one and it is whole. Its files then stay until they are released. */
  holdNewest(): Snapshot | undefined {
    const mirror = this.#mirror;
    for (;;) {
      const name = mirror.snapshotNames().at(-1);
      if (name === undefined) return undefined;
      const snapshot = unlessGone(() => mirror.readSnapshot(name));
      for (const { folder } of snapshot ? partsOf(snapshot) : []) this.#hold(folder);
      // A sweep removes a snapshot before it looks at the leases, so if this one is still there, they were in time.
      if (!existsSync(mirror.at("snapshots", name))) continue;
      if (snapshot && mirror.isIntact(snapshot)) return snapshot;
      warn("MIRROR_DAMAGED", `The mirror in ${mirror.path} is damaged, so the whole container is read again.`);
      return undefined;
    }
  }

  /** Makes an empty data folder, and returns its name. */
  newFolder(): string {
    const name = randomUUID();
    this.#hold(name);
    mkdirSync(this.#mirror.at("data", name));
    return name;
  }

  /** Lets go of all but the folders of `kept`, and removes whatever nobody uses any more. Never throws. */
  release(kept?: Snapshot): void {
    const still = kept ? partsOf(kept).map(({ folder }) => folder) : [];
    try {
      for (const folder of this.#held) if (!still.includes(folder)) rmSync(this.#pathOf(folder), { force: true });
      sweep(this.#mirror);
    } catch {
      // Another process is sweeping too, or has a file open. The next sweep takes what is left.
    }
  }

  #hold(folder: string): void {
    this.#held.add(folder);
    writeFileSync(this.#pathOf(folder), "");
  }

  #pathOf(folder: string): string {
    return this.#mirror.at("leases", [folder, this.#id, process.pid, HOST].join("."));
  }
}

// A folder may pass from a lease to a snapshot, or back, while this runs. So the leases are read before and after.
function sweep(mirror: MirrorFolder): void {
  const candidates = readdirSync(mirror.at("data")).filter((name) => DATA_NAME.test(name));
  for (const name of mirror.snapshotNames().slice(0, -1)) rmSync(mirror.at("snapshots", name), { force: true });
  const used = new Set([
    ...leasedFolders(mirror),
    ...mirror
      .snapshotNames()
      .flatMap((name) => mirror.readSnapshot(name) ?? [])
      .flatMap(partsOf)
      .map(({ folder }) => folder),
    ...leasedFolders(mirror),
  ]);
  for (const name of candidates) if (!used.has(name)) rmSync(mirror.at("data", name), { recursive: true, force: true });
}

function leasedFolders(mirror: MirrorFolder): string[] {
  return readdirSync(mirror.at("leases")).flatMap((name) => {
    const [folder, , pid, host] = name.split(".");
    const path = mirror.at("leases", name);
    if (host === HOST ? isRunning(Number(pid)) : Date.now() - statSync(path).mtimeMs < FOREIGN_LEASE_MS) return folder!;
    rmSync(path, { force: true });
    return [];
  });
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

function unlessGone<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return undefined;
    throw error;
  }
}
