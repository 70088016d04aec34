// The sources that every toolchain compiles, and what must come of them.
import { readFileSync } from "node:fs";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { expect } from "vitest";

export function source(name) {
  return readFileSync(new URL(`fixture/${name}`, import.meta.url), "utf8");
}

export function sources(...names) {
  return Object.fromEntries(names.map(name => [`src/${name}`, source(name)]));
}

/** The call of paths.ts that gives RESULTS. */
export const CALL = 'results(2, "a/b.c")';

export const RESULTS = {
  bound: "customer.email",
  member: ["notes", "lines", "/lines"],
  dynamic: "lines.2.qty",
  inOrder: [["lines.2", "lines.3"], 4],
  witness: "lines.0.qty",
  direct: { town: "customer.homeTown" },
  snake: "customer.home_town",
  bracket: ["lines[0].qty", "lines[2].qty"],
  quoted: ['notes["x.y"]', 'notes["a/b.c"]'],
  pointer: ["/lines/0/qty", "/notes/a~1b.c"],
  keys: ["lines", 2, "qty"],
  names: ["homeTown", "index", "lines", "title"],
  accessor: ["notes.a/b.c", "fragile", "absent", { "a/b.c": "fragile" }],
  condition: { path: "lines.0.qty", operator: ">=", value: 2 },
};

/** For each component, its props and the names of the inputs that it then renders. */
export const COMPONENTS = {
  Fields: { props: { index: 2 }, names: ["notes", "customer.homeTown", "lines.2.qty", "lines[3].qty", "index"] },
  Bound: { props: { rows: [4, 5] }, names: ["lines", "notes.gift", "lines.4.qty", "lines.5.qty"] },
  Handler: { props: { index: 1 }, names: ["lines"] },
  Shadowed: { props: { u: "outer", users: ["inner"] }, names: ["u"] },
};

/** The names of the inputs that page.mdx renders. */
export const MDX_NAMES = ["note", "customer.email", "lines.2.qty", "row"];

/** The source of a function that tells whether the React Compiler has given a component a cache to fill. */
export const IS_MEMOIZED = String.raw`component => /\[0\] ?=[^=]/.test(String(component))`;

export function inputNames(html) {
  return [...html.matchAll(/<input name="([^"]*)"/g)].map(match => match[1]);
}

/** A package of the user's own workspace, which ships its TypeScript source. */
export function workspacePackage(dependencies) {
  return {
    "pnpm-workspace.yaml": "packages: [packages/*]\n",
    "packages/models/package.json": { name: "models", type: "module", exports: "./index.ts", dependencies },
    "packages/models/index.ts": `
      import { pathof } from "pathof.macro";
      export const city = pathof<{ address: { city: string } }>(m => m.address.city);`,
  };
}

const STATIC_PATH = /["'`]customer\.email["'`]/;

export function expectNoTrace(code) {
  expect(code.match(/.{0,60}(?:pathof|nameof|accessorof|conditionof|\.customer\.email).{0,60}/g)).toBeNull();
}

/** Of code that holds paths.ts. */
export function expectCompiledAway(code) {
  expect(STATIC_PATH.test(code), "the static path is a literal").toBe(true);
  expectNoTrace(code);
}

/** Of a file that exports what paths.ts does. */
export async function expectWorkingOutput(project, file) {
  expect(await project.evaluate(file, `(loaded.default ?? loaded).${CALL}`)).toEqual(RESULTS);
  expectCompiledAway(project.read(file));
}

export function expectMistakeReported(output) {
  expect(output).toContain("pathof: a path cannot hold a call. Select `s.save`, not `s.save()`. [PO303]");
  const { line } = placeOf(source("mistake.ts"), /s\.save\(\)/);
  expect(output).toContain("mistake.ts");
  // A host gives the line after the file's name, or else marks it in Babel's or in SWC's kind of frame.
  expect(output).toMatch(
    new RegExp(String.raw`mistake\.ts(?::| \()${line}:\d|> +${line} \| export const action|╭─\[${line}:`),
  );
}

export function expectMapsToCall(code, map) {
  const original = originalPositionFor(new TraceMap(map), placeOf(code, STATIC_PATH));
  expect(original).toMatchObject({
    source: expect.stringMatching(/paths\.ts$/),
    ...placeOf(source("paths.ts"), /field\(o => o\.customer\.email\)/),
  });
}

function placeOf(text, pattern) {
  const lines = text.slice(0, pattern.exec(text).index).split("\n");
  return { line: lines.length, column: lines.at(-1).length };
}
