import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["packages/*/test/**/*.test.mjs"],
    // The inner loop repeats, from source, what cases.test.mjs runs on the built packages.
    exclude: ["packages/conformance/test/source/**"],
    // Vitest would leave a core idle, which on two cores doubles the time.
    maxWorkers: "100%",
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // The packages are tested as built, and Node loads them just as it does for a user.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
  },
});
