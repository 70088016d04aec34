// What a type checker sees if it reads the output in place of the source.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { withImport } from "../../conformance/cases/case.mjs";
import { cases } from "../../conformance/cases/index.mjs";
import { check, compilers } from "../../conformance/support/compilers.mjs";
import { createProject } from "../../conformance/support/scratch-project.mjs";
import { load } from "./load.mjs";

const forTsLoader = code => load(code, "/case.ts", { next: "/node_modules/ts-loader/index.js" }).code;

const MODEL = readFileSync(createRequire(import.meta.url).resolve("../../conformance/cases/model.d.ts"), "utf8");
const KEYS = "declare const i: number, key: string, shop: Shop;";
const STYLES = ["", ".bracket", ".quoted", ".pointer", ".keys"];
const SELECTIONS = ["s.id", "s.grid[i][0]", "s.grid[i + 1][i]", "s.byId[key].v", "[s.id, { a: s.grid[i], b: s.name }]"];

const calls = [
  ...STYLES.flatMap(style => SELECTIONS.map(selection => `pathof${style}(shop, s => ${selection})`)),
  ...["s.owner.email", "s.shelves[i].label", "s.byId[key].v"].map(member => `accessorof(shop, s => ${member})`),
  ...STYLES.flatMap(style => [`pathof${style}<Shop>().id`, `pathof${style}<Shop["byId"]>()[key]`]),
  "nameof(shop, s => [s.id, s.name])",
  "conditionof(shop, s => s.grid[i][0] > 1)",
].map(call => ({ name: call, code: withImport(`${KEYS}\nexport const r = ${call};`) }));

const programs = [...calls, ...cases.filter(({ typed }) => typed)];

const typesOfTheMacro = `
  import { accessorof, type Accessor, Condition as Filter, type Ref } from "pathof.macro"
  export { type Paths } from "pathof.macro"
  export const id: Accessor<Shop, number> = accessorof((s: Ref<Shop>) => s.id), filters: Filter[] = []`;

describe.each(compilers)("on $name", compiler => {
  let project, errors;
  const errorsIn = file => errors.filter(error => error.file === project.path(file));

  beforeAll(async () => {
    const files = programs.flatMap(({ code }, n) => [
      [`source-${n}.ts`, code],
      [`output-${n}.ts`, `${forTsLoader(code)}\nexport const fits: typeof import("./source-${n}").r = r;`],
    ]);
    project = createProject({
      ...Object.fromEntries(files),
      "model.d.ts": MODEL,
      "types.ts": forTsLoader(typesOfTheMacro),
      "importer.ts": 'export type { Paths } from "./types";',
    });
    ({ errors } = await check(compiler, project.tsconfig));
  });
  afterAll(() => project.remove());

  test.each(programs.map(({ name }, n) => [name, n]))("the output fits the call's type: %s", (_, n) => {
    expect([...errorsIn(`source-${n}.ts`), ...errorsIn(`output-${n}.ts`)]).toEqual([]);
  });

  test("the macro's types stay imported", () => {
    expect([...errorsIn("types.ts"), ...errorsIn("importer.ts")]).toEqual([]);
  });
});

test("the loader adds types only ahead of ts-loader, since a file may have lost its own", () => {
  const code = withImport("accessorof(s => s.a[i])");
  expect(load(code, "/a.ts").code).not.toContain("any");
  expect(forTsLoader(code)).toContain("model: any");
});
