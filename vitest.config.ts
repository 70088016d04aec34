import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["packages/*/test/**/*.test.mjs", "packages/conformance/types/**/*.test.mjs"],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // The packages are tested as built, and Node loads them just as it does for a user.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
  },
});
