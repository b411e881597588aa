import type { ValueKind } from "@ursid/engine";

export const endpoint: ValueKind<string> = {
  expected: "a URL such as https://NAME.documents.azure.com",
  parse(text) {
    const url = URL.canParse(text.trim()) ? new URL(text.trim()) : undefined;
    const plain = url && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/`;
    return plain ? url.origin : undefined;
  },
};

export const accountKey: ValueKind<string> = {
  expected: "the account's key, in base64",
  parse: (text) => (/^[A-Za-z0-9+/]+={0,2}$/.test(text.trim()) ? text.trim() : undefined),
};

export const resourceName: ValueKind<string> = {
  expected: "a name without / \\ ? # or a space at the end",
  parse: (text) => (/^[^/\\?#]*[^/\\?# ]$/.test(text) && !/^\.\.?$/.test(text) ? text : undefined),
};

export const headerText: ValueKind<string> = {
  expected: "printable ASCII",
  parse: (text) => (/^[ -~]*$/.test(text) ? text : undefined),
};

export const regions: ValueKind<string[]> = {
  expected: "region names with commas between, such as West US, North Europe",
  parse(text) {
    // Spark 2's connector put semicolons between them.
    const names = text.replace(/^\s*\[(.*)\]\s*$/s, "$1").split(/[,;]/);
    const trimmed = names.map((name) => name.trim()).filter(Boolean);
    return trimmed.every((name) => /^[a-z0-9 -]+$/i.test(name)) ? trimmed : undefined;
  },
};

/** Any other header could change what a request means, or break its signature. */
const ADDITIONAL_HEADERS = ["x-ms-cosmos-workload-id"];

export const additionalHeaders: ValueKind<Record<string, string>> = {
  expected: `a JSON object with a printable value for ${ADDITIONAL_HEADERS.join(" or ")}`,
  parse(text) {
    try {
      const object: unknown = JSON.parse(text);
      if (typeof object !== "object" || object === null || Array.isArray(object)) return undefined;
      const entries = Object.entries(object).map(([name, value]) => [name.toLowerCase(), value]);
      const valid = entries.every(
        ([name, value]) =>
          ADDITIONAL_HEADERS.includes(name) && (typeof value === "number" || headerText.parse(value.trim())),
      );
      return valid ? Object.fromEntries(entries.map(([name, value]) => [name, String(value)])) : undefined;
    } catch {
      return undefined;
    }
  },
};
