import { parseKeyPath } from "@ursid/partition-key";
import fc from "fast-check";
import { expect, test } from "vitest";

const RUNS = { seed: 20_240_102, numRuns: 500 };
const awkward = fc.constantFrom(..."/\"'\\ \naé😀");

test.each([
  ["/pk", ["pk"]],
  ["/addr/zip", ["addr", "zip"]],
  ["/\"first name\"/'a/b'", ["first name", "a/b"]],
  ["/ padded /it's", ["padded", "it's"]],
])("%s is %j", (path, names) => {
  expect(parseKeyPath(path)).toEqual(names);
});

test.each(["", "pk", "/", "/a/", "//a", "/a//b", '/""', '/"open', '/"a"b', "/'a'b"])("%j is malformed", (path) => {
  expect(parseKeyPath(path)).toBeUndefined();
});

test("plain and quoted names come back as they were written", () => {
  const segment = fc.oneof(
    fc.stringMatching(/^[\w$.-]+$/).map((name) => ({ name, text: name })),
    fc.string({ unit: awkward, minLength: 1 }).map((name) => ({ name, text: `"${name.replace(/["\\]/g, "\\$&")}"` })),
    fc.stringMatching(/^[a-z/" \\]+$/).map((name) => ({ name, text: `'${name}'` })),
  );
  fc.assert(
    fc.property(fc.array(segment, { minLength: 1 }), (segments) => {
      expect(parseKeyPath(segments.map(({ text }) => `/${text}`).join(""))).toEqual(segments.map(({ name }) => name));
    }),
    RUNS,
  );
});

test("any text gives names or undefined, whatever was parsed before it", () => {
  const path = fc.string({ unit: awkward }).map((rest) => `/${rest}`);
  fc.assert(
    fc.property(path, path, (first, other) => {
      const names = parseKeyPath(first);
      expect(names?.length).not.toBe(0);
      parseKeyPath(other);
      expect(parseKeyPath(first)).toEqual(names);
    }),
    RUNS,
  );
});
