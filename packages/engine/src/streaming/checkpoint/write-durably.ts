import { mkdir, open, rename } from "node:fs/promises";
import { dirname, resolve } from "node:path";

/** Replaces a file so that after a kill or a power cut it holds either the old text or the new. One writer at a time. */
export async function writeDurably(path: string, text: string): Promise<void> {
  const draft = `${path}.tmp`;
  const file = await open(draft, "w");
  try {
    await file.writeFile(text);
    await file.sync();
  } finally {
    await file.close();
  }
  await rename(draft, path);
  await syncFolder(dirname(path));
}

/** Makes a folder, with its parents, that outlasts a power cut. */
export async function makeFolderDurably(path: string): Promise<void> {
  const first = await mkdir(path, { recursive: true });
  if (first === undefined) return;
  for (let made = resolve(path); made.length >= resolve(first).length; made = dirname(made))
    await syncFolder(dirname(made));
}

async function syncFolder(path: string): Promise<void> {
  // Windows cannot flush a folder, and some network file systems refuse to.
  if (process.platform === "win32") return;
  const folder = await open(path, "r");
  await folder
    .sync()
    .catch((error) => (["EINVAL", "ENOTSUP"].includes(error.code) ? undefined : Promise.reject(error)))
    .finally(() => folder.close());
}
