import { readFile } from "node:fs/promises";
import { DataError } from "../../index.js";

// Strings, quoted names and comments, in which a semicolon ends nothing, or else any one character.
const TOKEN =
  /(?<!\w)r'[^']*'|(?<!\w)r"[^"]*"|'(?:[^'\\]+|\\.)*'?|"(?:[^"\\]+|\\.)*"?|`[^`]*`|--[^\n]*|\/\*.*?(?:\*\/|$)|./gis;

/** The statements of a script. What holds only blanks and comments is left out. */
export function splitStatements(script: string): string[] {
  const statements: string[][] = [[]];
  for (const [token] of script.matchAll(TOKEN)) {
    if (token === ";") statements.push([]);
    else statements.at(-1)!.push(token);
  }
  return statements
    .filter((tokens) => tokens.some((token) => !/^(\s|--|\/\*)/.test(token)))
    .map((tokens) => tokens.join("").trim());
}

export async function readScript(path: string | undefined): Promise<string> {
  if (path === undefined) return "";
  const bytes = await readFile(path).catch((cause: Error) => {
    throw new DataError("FILE_ERROR", `Cannot read the statements: ${cause.message}`);
  });
  // Windows PowerShell saves UTF-16.
  const encoding = bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new DataError("FILE_ERROR", `The file "${path}" is not UTF-8. Save it with that encoding.`);
  }
}
