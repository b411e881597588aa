import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { type KeyDefinition, KeyHasher, type KeyValue } from "@ursid/partition-key";
import fc from "fast-check";
import { expect, test } from "vitest";

// The SDK does not export its hashing, so the file is loaded by its path.
const require = createRequire(import.meta.url);
const sdk: { hashPartitionKey(key: unknown[], definition: object): string } = require(
  join(dirname(require.resolve("@azure/cosmos")), "utils/hashing/hash.js"),
);

type Scheme = Pick<KeyDefinition, "kind" | "version">;
const V1: Scheme = { kind: "Hash" };
const V2: Scheme = { kind: "Hash", version: 2 };
const HIERARCHICAL: Scheme = { kind: "MultiHash", version: 2 };
const RUNS = { seed: 20_240_102, numRuns: 1000 };

const text = fc.oneof(
  fc.string({ maxLength: 130, size: "max" }),
  fc.string({ unit: "binary", maxLength: 60, size: "max" }),
  fc.string({ unit: "grapheme" }),
);
const value: fc.Arbitrary<KeyValue> = fc.oneof(
  { arbitrary: text, weight: 3 },
  fc.integer(),
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  fc.constantFrom(true, false, null, undefined, 0, -0, 2, -2, ""),
);

function sdkHash(values: readonly KeyValue[], scheme: Scheme): string {
  return sdk.hashPartitionKey(
    values.map((level) => (level === undefined ? {} : level)),
    scheme,
  );
}

test.each([
  ["V2", V2, 1],
  ["hierarchical", HIERARCHICAL, 3],
])("%s hashes agree with the SDK, from one hasher used again and again", (_, scheme, maxLength) => {
  const hasher = new KeyHasher(scheme);
  fc.assert(
    fc.property(fc.array(value, { minLength: 1, maxLength }), (values) => {
      expect(hasher.hex(values)).toBe(sdkHash(values, scheme));
    }),
    RUNS,
  );
  for (const length of [253, 254, 255, 1024]) {
    expect(hasher.hex(["é".repeat(length)])).toBe(sdkHash(["é".repeat(length)], scheme));
  }
});

test("V1 hashes agree with the SDK, but for its two departures from the service", () => {
  const hasher = new KeyHasher(V1);
  fc.assert(
    fc.property(value, (level) => {
      const ours = hasher.hex([level]);
      const theirs = sdkHash([level], V1);
      const bytes = typeof level === "string" ? Buffer.byteLength(level.slice(0, 100)) : 0;
      if (bytes > 100) {
        // The service keeps 101 bytes of a long string. The SDK keeps them all, and a terminator.
        expect(ours).toBe(theirs.slice(0, -2 * (bytes - 101 + 1)));
      } else if (typeof level === "number" && ours.endsWith("00")) {
        // The SDK drops a number's last byte when it is zero.
        expect(ours).toBe(`${theirs}00`);
      } else {
        expect(ours).toBe(theirs);
      }
    }),
    RUNS,
  );
});

test.each([V1, V2, HIERARCHICAL])("addUtf8 agrees with add under %j", (scheme) => {
  const hasher = new KeyHasher(scheme);
  const levels = fc.array(
    fc.oneof(
      text,
      text.map((part) => part.repeat(8)),
    ),
    {
      minLength: 1,
      maxLength: scheme === HIERARCHICAL ? 3 : 1,
    },
  );
  fc.assert(
    fc.property(levels, fc.nat(9), (values, padding) => {
      hasher.reset();
      for (const level of values) {
        const source = Buffer.from(`${"<".repeat(padding)}${level}>`);
        hasher.addUtf8(source, padding, source.length - 1);
      }
      expect(hasher.bytes.toString("hex", 0, hasher.finish()).toUpperCase()).toBe(new KeyHasher(scheme).hex(values));
    }),
    { ...RUNS, numRuns: 300 },
  );
});

test.each([V1, V2, HIERARCHICAL])(
  "values that look alike hash apart under %j, and no key hashes to nothing",
  (scheme) => {
    const hasher = new KeyHasher(scheme);
    const alike = [undefined, null, "null", "", false, 0, -0, "0"];
    expect(new Set(alike.map((level) => hasher.hex([level]))).size).toBe(alike.length);
    expect(hasher.hex([])).toBe("");
  },
);
