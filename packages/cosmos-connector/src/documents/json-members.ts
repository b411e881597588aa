// Takes valid JSON apart one level at a time, and leaves the parts as text. Parsing them would round long numbers.

const [QUOTE, BACKSLASH, COMMA, COLON, OPEN_BRACE, CLOSE_BRACE, OPEN_BRACKET, CLOSE_BRACKET] = Buffer.from('"\\,:{}[]');

/** The text between the commas and colons of the outermost object or array. */
function partsOf(json: string): string[] {
  const parts: string[] = [];
  for (let at = 0, depth = 0, start = 0; at < json.length; at++) {
    const code = json.charCodeAt(at);
    if (code === QUOTE) {
      while (++at < json.length && json.charCodeAt(at) !== QUOTE) if (json.charCodeAt(at) === BACKSLASH) at++;
    } else if (code === OPEN_BRACE || code === OPEN_BRACKET) {
      if (depth++ === 0) start = at + 1;
    } else if (
      code === CLOSE_BRACE || code === CLOSE_BRACKET ? --depth === 0 : depth === 1 && (code === COMMA || code === COLON)
    ) {
      const part = json.slice(start, at).trim();
      if (part !== "") parts.push(part);
      start = at + 1;
    }
  }
  return parts;
}

export const elementsOf: (array: string) => string[] = partsOf;

/** An object's properties, in their order. */
export function membersOf(object: string): Map<string, string> {
  const parts = partsOf(object);
  const members = new Map<string, string>();
  for (let at = 0; at < parts.length; at += 2) {
    const name = parts[at]!;
    members.set(name.includes("\\") ? JSON.parse(name) : name.slice(1, -1), parts[at + 1]!);
  }
  return members;
}

export function objectOf(members: Iterable<readonly [string, string]>): string {
  return `{${Array.from(members, ([name, value]) => `${JSON.stringify(name)}:${value}`).join(",")}}`;
}

export function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}
