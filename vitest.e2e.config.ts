import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["packages/conformance/e2e/**/*.test.mjs"],
    globalSetup: ["packages/conformance/e2e/project/pack.mjs"],
    testTimeout: 600_000,
    hookTimeout: 600_000,
    maxWorkers: 2,
    // The packages are tested as built, and Node loads them just as it does for a user.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
  },
});
