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
