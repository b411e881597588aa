import { badRequest } from "../protocol/service-error.js";

/** `%`, or a test of one character. */
type Part = "any" | ((character: string) => boolean);

/** Gives the LIKE operator. It keeps the last pattern parsed, since that is nearly always a constant. */
export function likeMatcher(escapeWith: string): (text: unknown, pattern: unknown) => boolean | undefined {
  let last = { pattern: "", parts: [] as Part[] };
  return (text, pattern) => {
    if (typeof text !== "string" || typeof pattern !== "string") return undefined;
    if (pattern !== last.pattern) last = { pattern, parts: parsePattern([...pattern], escapeWith) };
    return matches([...text], last.parts);
  };
}

function parsePattern(characters: readonly string[], escapeWith: string): Part[] {
  const parts: Part[] = [];
  for (let at = 0; at < characters.length; at++) {
    const isEscaped = characters[at] === escapeWith;
    const character = characters[isEscaped ? ++at : at];
    if (character === undefined) throw badRequest("A LIKE pattern ends in its escape character.");
    if (isEscaped || !"%_[".includes(character)) {
      parts.push((other) => other === character);
    } else if (character === "[") {
      const end = characters.indexOf("]", at + 2);
      if (end < 0) throw badRequest("A LIKE pattern has a [ without a ]. Write [[] to match the character.");
      parts.push(parseSet(characters.slice(at + 1, end)));
      at = end;
    } else {
      parts.push(character === "%" ? "any" : () => true);
    }
  }
  return parts;
}

/** What stands between the brackets of `[a-f]` or `[^xyz]`. */
function parseSet(inner: readonly string[]): Part {
  const isNegated = inner[0] === "^" && inner.length > 1;
  const spans: [string, string][] = [];
  for (let at = isNegated ? 1 : 0; at < inner.length; at++) {
    const low = inner[at]!;
    if (inner[at + 1] === "-" && at + 2 < inner.length) at += 2;
    spans.push([low, inner[at]!]);
  }
  return (character) => spans.some(([low, high]) => low <= character && character <= high) !== isNegated;
}

// Only the last % is ever retried. A regular expression would retry them all, and could take hours.
function matches(text: readonly string[], parts: readonly Part[]): boolean {
  let part = 0;
  let retry: { part: number; at: number } | undefined;
  for (let at = 0; at < text.length; ) {
    const test = parts[part++];
    if (test === "any") retry = { part, at };
    else if (test?.(text[at]!)) at++;
    else if (retry) [part, at] = [retry.part, ++retry.at];
    else return false;
  }
  return parts.slice(part).every((test) => test === "any");
}
