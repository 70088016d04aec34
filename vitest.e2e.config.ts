import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["packages/conformance/e2e/**/*.test.mjs"],
    globalSetup: ["packages/conformance/e2e/project/pack.mjs"],
    testTimeout: 600_000,
    hookTimeout: 600_000,
    // On a busy machine a Turbopack build can deadlock, even with no plugin. No other failure gets a second try.
    retry: { count: 1, condition: /^The command hung/ },
    maxWorkers: 2,
    // The packages are tested as built, and Node loads them just as it does for a user.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
  },
});
