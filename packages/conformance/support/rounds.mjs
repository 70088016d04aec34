// Random tests are quick and repeatable by default. `npm run test:long` does many more rounds from a new seed.
const isLong = import.meta.env.MODE === "long";

const seed = Number(process.env.PATHOF_SEED ?? (isLong ? Date.now() % 2 ** 31 : 1));

export const rounds = quick => ({ seed, numRuns: isLong ? quick * 40 : quick });
