import { badRequest } from "../../protocol/service-error.js";
import { type Definition, define } from "./define.js";

const MAX_REPLICATED = 10_000;

/** A test of two strings, with a third argument that makes it ignore case. */
function comparison(test: (text: string, other: string) => boolean): Definition {
  return define(["string", "string", "boolean?"], (text, other, ignoresCase) =>
    ignoresCase ? test(text.toLowerCase(), other.toLowerCase()) : test(text, other),
  );
}

function regexMatch(text: string, pattern: string, modifiers = ""): boolean | undefined {
  if (!/^[imsx]*$/.test(modifiers)) return undefined;
  const source = modifiers.includes("x") ? pattern.replace(/(\\.|\[(?:\\.|[^\]\\])*\])|\s+/gs, "$1") : pattern;
  // In Unicode mode, syntax that only the service's dialect has is an error and not a literal. That mode refuses
  // needless escapes of punctuation too, so those are spelt another way.
  const strict = source.replace(/\\(.)/gs, (all, character: string) =>
    /[^\w\x7f-\uffff]/.test(character) ? `\\u{${character.charCodeAt(0).toString(16)}}` : all,
  );
  const flags = [..."imsu"].filter((flag) => flag === "u" || modifiers.includes(flag));
  try {
    return new RegExp(strict, flags.join("")).test(text);
  } catch {
    throw badRequest(`The emulator cannot read the regular expression ${JSON.stringify(pattern.slice(0, 100))}.`);
  }
}

export const STRING_FUNCTIONS: Record<string, Definition> = {
  CONCAT: define(["string", "string", "string*"], (...parts) => parts.join("")),
  CONTAINS: comparison((text, other) => text.includes(other)),
  ENDSWITH: comparison((text, other) => text.endsWith(other)),
  INDEX_OF: define(["string", "string", "integer?"], (text, other, start) => text.indexOf(other, start)),
  LEFT: define(["string", "number"], (text, length) => text.slice(0, Math.max(length, 0))),
  LENGTH: define(["string"], (text) => text.length),
  LOWER: define(["string"], (text) => text.toLowerCase()),
  LTRIM: define(["string"], (text) => text.trimStart()),
  REGEXMATCH: define(["string", "string", "string?"], regexMatch),
  REPLACE: define(["string", "string", "string"], (text, old, by) => (old === "" ? text : text.split(old).join(by))),
  REPLICATE: define(["string", "number"], (text, count) =>
    count >= 0 && text.length * count <= MAX_REPLICATED ? text.repeat(count) : undefined,
  ),
  REVERSE: define(["string"], (text) => [...text].reverse().join("")),
  RIGHT: define(["string", "number"], (text, length) => (length >= 1 ? text.slice(-length) : "")),
  RTRIM: define(["string"], (text) => text.trimEnd()),
  STARTSWITH: comparison((text, other) => text.startsWith(other)),
  STRINGEQUALS: comparison((text, other) => text === other),
  STRINGJOIN: define(["array", "string"], (parts, separator) =>
    parts.every((part) => typeof part === "string") ? parts.join(separator) : undefined,
  ),
  STRINGSPLIT: define(["string", "string"], (text, separator) => (separator === "" ? [text] : text.split(separator))),
  SUBSTRING: define(["string", "number", "number"], (text, start, length) =>
    text.slice(Math.max(start, 0)).slice(0, Math.max(length, 0)),
  ),
  TRIM: define(["string"], (text) => text.trim()),
  UPPER: define(["string"], (text) => text.toUpperCase()),
};
