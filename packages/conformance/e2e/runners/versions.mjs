// The runners that these tests install, beside the hosts of project/versions.mjs. docs/runners.md lists the same versions.

export const runners = {
  "@playwright/test": "1.66.1",
  bun: "1.5.0",
  "drizzle-kit": "0.31.11",
  "drizzle-orm": "0.45.4",
  jiti: "2.7.0",
  metro: "0.83.8",
  "metro-runtime": "0.83.8",
  node: "24.21.0",
  "ts-jest": "29.4.15",
  "ts-node": "10.9.2",
  tsx: "4.23.16",
};

/** Each takes another way through our code than the version above. */
export const older = { bun: "1.3.14", jest: "29.7.0", jiti: "1.21.7", tsx: "4.19.4" };

export function latest(...names) {
  return Object.fromEntries(names.map(name => [name, runners[name]]));
}
