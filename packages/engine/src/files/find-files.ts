import { readdir, stat } from "node:fs/promises";
import { basename, dirname, join, resolve } from "node:path";
import { AnalysisError, DataError, messageOf, UnsupportedError } from "../common/errors.js";
import { didYouMean } from "../common/text.js";

export interface FoundFile {
  readonly path: string;
  readonly bytes: number;
}

// Spark's rule, which skips _SUCCESS markers and .crc checksums.
const isHidden = (path: string) => /^[._]/.test(basename(path));

/** The files that paths, folders and patterns name, in order. Each must name at least one. */
export async function findFiles(paths: readonly string[], recursive: boolean): Promise<FoundFile[]> {
  if (paths.length === 0)
    throw new AnalysisError("INVALID_ARGUMENT", "load needs the path of a file, a folder or a pattern.");
  const found = new Map<string, FoundFile>();
  for (const path of paths) {
    if (/^[a-z][a-z0-9+]+:\/\//i.test(path)) {
      throw new UnsupportedError(`Cannot read from ${path.split(":")[0]}:// addresses. Give the path of a local file.`);
    }
    const files = await expand(path, recursive).catch((error: NodeJS.ErrnoException) => {
      throw error.errno === undefined
        ? error
        : new DataError("FILE_ERROR", `Cannot read "${path}": ${messageOf(error)}`);
    });
    if (files.length === 0) throw new DataError("PATH_NOT_FOUND", `No file is in, or matches, "${path}".`);
    for (const file of files) found.set(file.path, file);
  }
  return [...found.values()];
}

async function expand(path: string, recursive: boolean): Promise<FoundFile[]> {
  if (await stat(path).catch(() => undefined)) return filesAt(resolve(path), recursive, true);
  if (!/[*?[{]/.test(path)) {
    const hint = didYouMean(basename(path), await readdir(dirname(path)).catch(() => []));
    throw new DataError("PATH_NOT_FOUND", `The file "${path}" does not exist.${hint}`);
  }
  const { glob } = await import("tinyglobby");
  const pattern = process.platform === "win32" ? path.replaceAll("\\", "/") : path;
  const matches = await glob(pattern, { absolute: true, onlyFiles: false, expandDirectories: false });
  const visible = matches.filter((match) => !isHidden(match)).sort();
  const lists = await Promise.all(
    visible.map((match) => filesAt(resolve(match), recursive || path.includes("**"), true)),
  );
  return lists.flat();
}

async function filesAt(path: string, recursive: boolean, named: boolean): Promise<FoundFile[]> {
  const info = await stat(path);
  if (info.isFile()) return [{ path, bytes: info.size }];
  if (!info.isDirectory()) throw new UnsupportedError(`"${path}" is not a regular file. Save its data to one first.`);
  const entries = (await readdir(path)).filter((name) => !isHidden(name)).sort();
  if (entries.length > 0 && !named && !recursive) {
    const caveat = basename(path).includes("=") ? " Columns are not made from folder names." : "";
    throw new UnsupportedError(
      `"${path}" is a subfolder. Set the option recursiveFileLookup to read its files too.${caveat}`,
    );
  }
  const lists = await Promise.all(entries.map((name) => filesAt(join(path, name), recursive, false)));
  return lists.flat();
}
