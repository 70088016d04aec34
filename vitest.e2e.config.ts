import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["packages/conformance/e2e/**/*.test.mjs"],
    globalSetup: ["packages/conformance/e2e/project/pack.mjs"],
    testTimeout: 600_000,
    hookTimeout: 600_000,
    maxWorkers: 2,
  },
});
