import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["packages/*/test/**/*.test.ts", "test/**/*.test.ts"],
    testTimeout: 60_000,
    hookTimeout: 60_000,
    maxWorkers: 2,
    // Tests run the built packages under plain Node, as users and worker threads do.
    server: { deps: { external: [/\/dist\//] } },
  },
});
