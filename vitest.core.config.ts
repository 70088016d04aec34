import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["packages/conformance/test/source/*.test.mjs", "packages/{core,estree}/test/{spelling,view}.test.mjs"],
    testTimeout: 120_000,
    // The list of cases is read from their folder, so no import tells the watcher of a new file.
    forceRerunTriggers: ["**/packages/conformance/cases/*.mjs"],
  },
});
