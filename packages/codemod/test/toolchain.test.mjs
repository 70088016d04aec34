import { afterAll, expect, test } from "vitest";
import { App } from "../../conformance/support/app.mjs";
import { realPath } from "../src/files/paths";
import { Report } from "../src/report/report";
import { reportAsText } from "../src/report/text";
import { adviseTransforms } from "../src/toolchain";

const VITE = { devDependencies: { vite: "*", vitest: "*" } };
const app = new App(
  {
    "npm/package.json": VITE,
    "yarn/package.json": { ...VITE, packageManager: "yarn@4.0.0" },
    "bun/package.json": VITE,
    "bun/bun.lock": "",
    "pnpm/package.json": VITE,
    "pnpm/pnpm-workspace.yaml": "",
    "pnpm/member/package.json": VITE,
    "pnpm/library/package.json": { exports: "./index.ts", dependencies: { next: "*" } },
    "installed/package.json": VITE,
    "installed/node_modules/unplugin-pathof/package.json": {},
    "configured/package.json": VITE,
    "configured/vite.config.ts": 'import pathof from "unplugin-pathof/vite";',
    "parcel/package.json": { devDependencies: { parcel: "*", esbuild: "*" } },
    "unknown/package.json": {},
  },
  [],
);
afterAll(() => app.remove());

function adviceIn(folder) {
  const report = new Report("convert", false);
  adviseTransforms([`${realPath(app.path(folder))}/a.ts`], report);
  return reportAsText(report).split("\n").slice(3);
}

test.each([
  ["npm", "npm install"],
  ["yarn", "yarn add"],
  ["bun", "bun add"],
  ["pnpm", "pnpm add --workspace-root"],
  ["pnpm/member", "pnpm add"],
])("in %s, the transform is installed by `%s`", (folder, command) => {
  expect(adviceIn(folder)).toEqual([
    expect.stringMatching(new RegExp(`/${folder}, run: ${command} path/to/unplugin-pathof-[\\d.]+\\.tgz$`)),
    expect.stringMatching(/^ {2}Vite, Vitest: add plugins/),
  ]);
});

test("what is installed or configured is not asked for", () => {
  expect(adviceIn("installed")).toEqual([expect.stringMatching(/^ {2}Vite, Vitest: add plugins/)]);
  expect(adviceIn("configured")).toEqual([]);
});

test("a library that ships its source is not taken for the app that builds it", () => {
  expect(adviceIn("pnpm/library")).toEqual(adviceIn("pnpm"));
});

test("a Parcel app is told of Babel's config, and of no bundler's plugin", () => {
  expect(adviceIn("parcel")).toEqual([expect.stringMatching(/^ {2}Parcel: add .* in babel\.config\.json/)]);
});

test("for an unknown toolchain, each route names its package", () => {
  expect(adviceIn("unknown")).toContainEqual(expect.stringMatching(/^ {2}SWC: install swc-plugin-pathof, and add /));
});
