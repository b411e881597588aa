// The suites of `npm run test:spark`, which need Python, Java and Maven.
import { defineConfig } from "vitest/config";
import plain from "./vitest.config.js";

export default defineConfig({
  test: {
    ...plain.test,
    include: ["packages/*/test/**/*.spark.ts"],
    globalSetup: "packages/examples/test/parity/global-setup.ts",
    testTimeout: 300_000,
    hookTimeout: 600_000,
    // A JVM keeps both cores busy.
    fileParallelism: false,
  },
});
