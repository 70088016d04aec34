import { join } from "node:path";

export default {
  test: {
    root: join(import.meta.dirname, ".."),
    include: ["wine/*.test.mjs"],
    globalSetup: ["e2e/project/pack.mjs"],
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
};
