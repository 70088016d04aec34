import { defineConfig } from "vitest/config";
import { BaseSequencer, type TestSpecification } from "vitest/node";

/** These replace modules or globals, so each needs a process of its own. */
const MOCKING = [
  "packages/codemod/test/files/windows.test.mjs",
  "packages/conformance/test/consumers/recipes.test.mjs",
  "packages/unplugin/test/entries/next.test.mjs",
];

/** The longest of the random trials, which `npm test` leaves to `npm run test:random`. */
const RANDOM = [
  "packages/conformance/test/properties/agreement.test.mjs",
  "packages/conformance/test/react-compiler/after.test.mjs",
  "packages/converter/test/round-trip/round-trip.test.mjs",
  "packages/swc-plugin/test/reader.test.mjs",
];

/** With no earlier run to go by, Vitest starts with the longest files. These are short, as their cases are elsewhere. */
const SLOW = /\/(?:cases|convert)\.test\.mjs$/;

class SlowFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const isSlow = ({ moduleId }: TestSpecification): number => Number(SLOW.test(moduleId));
    return (await super.sort(files)).toSorted((a, b) => isSlow(b) - isSlow(a));
  }
}

export default defineConfig({
  test: {
    // Vitest would leave a core idle, which on two cores doubles the time.
    maxWorkers: "100%",
    sequence: { sequencer: SlowFirst },
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // SWC would resolve a backtrace for every case that is meant to fail.
    env: { RUST_BACKTRACE: "0" },
    // The packages are tested as built, and Node loads them just as it does for a user.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
    projects: [
      {
        extends: true,
        test: {
          name: "shared",
          include: ["packages/*/test/**/*.test.mjs"],
          // The inner loop repeats, from source, what cases.test.mjs runs on the built packages.
          exclude: [...MOCKING, ...RANDOM, "packages/conformance/test/source/**"],
          // The compilers are loaded and warmed once in each worker.
          isolate: false,
        },
      },
      { extends: true, test: { name: "isolated", include: MOCKING } },
      { extends: true, test: { name: "random", include: RANDOM } },
    ],
  },
});
