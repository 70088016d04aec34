// convert, with the project's formatter, changes how the paths are spelled and nothing else. eject undoes it.
import { transform } from "esbuild";
import * as fc from "fast-check";
import { format } from "prettier";
import { build } from "../../../conformance/support/build.mjs";
import { afterAll, beforeAll, expect, test } from "vitest";
import { App, tsconfig } from "../../../conformance/support/app.mjs";
import { rounds } from "../../../conformance/support/rounds.mjs";
import { form, SHARED } from "./forms.mjs";

const STYLES = {
  plain: {},
  bare: { semi: false, singleQuote: true, arrowParens: "avoid" },
  windows: { endOfLine: "crlf", useTabs: true, printWidth: 100 },
};
const PACKAGES = [
  "pathof.macro",
  "typescript",
  "react",
  "@types/react",
  "react-hook-form",
  "@hookform/resolvers",
  "zod",
  "prettier",
];

const files = await Promise.all(
  fc.sample(form, rounds(36)).map(async (text, i) => {
    const style = Object.keys(STYLES)[i % 3];
    const options = { ...STYLES[style], parser: "typescript" };
    // Twice, since Prettier does not always leave its own output as it is.
    return { file: `${style}/${i}.tsx`, options, original: await format(await format(text, options), options) };
  }),
);
let app, errors, conversion, ejection;

beforeAll(() => {
  app = new App(
    {
      "tsconfig.json": tsconfig({
        noEmit: false,
        declaration: true,
        emitDeclarationOnly: true,
        outDir: "types",
        rootDir: ".",
      }),
      ...SHARED,
      ...Object.fromEntries(Object.entries(STYLES).map(([style, options]) => [`${style}/.prettierrc`, options])),
      ...Object.fromEntries(files.map(({ file, original }) => [file, original])),
    },
    PACKAGES,
  );
  const declarations = () => files.map(({ file }) => app.read(`types/${file.replace(/tsx$/, "d.ts")}`));
  errors = app.typeErrors();
  const before = declarations();
  conversion = app.report("convert", "--force");
  errors.push(...app.typeErrors());
  const after = declarations();
  files.forEach((each, i) => Object.assign(each, { converted: app.read(each.file), declared: [before[i], after[i]] }));
  ejection = app.report("eject", "--force");
}, 0);
afterAll(() => app.remove());

async function compiled(code) {
  const options = { loader: "tsx", minifySyntax: true, minifyWhitespace: true, legalComments: "none" };
  return (await transform(code, options)).code;
}

/** For each directive, whether the line that it speaks of has what it is there for. */
function coverage(text) {
  const lines = text.split("\n");
  return lines.flatMap((line, i) => {
    if (line.includes("-disable-line")) return line.includes("risky");
    const next = lines.slice(i).find(each => !each.trim().startsWith("//"));
    return /@ts-expect-error|-next-line/.test(line) ? next.includes("risky") : [];
  });
}

/** eject leaves the name that convert gave to an inline type. */
function withTypeInPlace(text, options) {
  const [declaration, name, type] = /^type (\w+Values) = (\{[^]*?\}\[\];?\s*\});?\r?\n\r?\n/m.exec(text) ?? [];
  return declaration ? format(text.replace(declaration, "").replace(`<${name}>`, `<${type}>`), options) : text;
}

const brokenObjects = text => text.match(/(?<!<)\{\r?$/gm).length;

test("every site is converted and ejected, but on a line that a directive holds, with no type error before or after", () => {
  expect(errors).toEqual([]);
  expect(conversion).toMatchObject({ status: 0, skipped: [], unformatted: [] });
  for (const { file, line, reason } of conversion.left) {
    const { converted } = files.find(each => each.file === file);
    expect([reason, converted.split("\n")[line - 1]]).toEqual(["directive", expect.stringContaining("risky")]);
  }
  expect(ejection).toMatchObject({ status: 0, left: [], skipped: [] });
  expect(conversion.sites).toBeGreaterThan(files.length * 2);
});

test.for(files)("$file", async ({ file, options, original, converted, declared }) => {
  expect.soft(await compiled(build(converted, file)?.code ?? converted), converted).toBe(await compiled(original));
  expect.soft(coverage(converted), converted).toEqual(coverage(original));
  expect.soft(await format(converted, options)).toBe(converted);
  expect.soft(declared[1], converted).toBe(declared[0]);
  // A formatter keeps an object broken up once it has been, and nothing tells that from one that its author broke up.
  const hasBrokenOne = brokenObjects(converted) > brokenObjects(original);
  const comparable = text => (hasBrokenOne ? format(text, { ...options, objectWrap: "collapse" }) : text);
  expect
    .soft(await comparable(await withTypeInPlace(app.read(file), options)), converted)
    .toBe(await comparable(original));
});
