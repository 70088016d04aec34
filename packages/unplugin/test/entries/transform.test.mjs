import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { transformSync } from "esbuild";
import { parseSync } from "oxc-parser";
import loader from "unplugin-pathof/loader";
import { transform } from "unplugin-pathof/transform";
import { describe, expect, test } from "vitest";
import { filesOf, withImport } from "../../../conformance/cases/case.mjs";
import { cases } from "../../../conformance/cases/index.mjs";

const run = code => new Function(transformSync(code, { loader: "ts" }).code + ";return r")();

test("gives the code and a map, through import and through require", () => {
  const source = withImport("const r = pathof<Shop>(s => s.name), after = 1;");
  const { code, map } = transform(source, "/app/a.ts");
  expect(run(code)).toBe("name");
  expect(map).toMatchObject({ version: 3, sources: ["/app/a.ts"], sourcesContent: [source] });
  expect(createRequire(import.meta.url)("unplugin-pathof/transform").transform(source, "/app/a.ts")).toEqual({
    code,
    map,
  });
});

test("takes a file URL", () => {
  const { map } = transform(withImport("pathof(s => s.a)"), `${pathToFileURL("/my app/a.js")}?v=1`);
  expect(map.sources).toEqual(["/my app/a.js"]);
});

test.each([String.raw`\\?\C:\app\a.ts`, "//?/C:/app/a.ts"])("takes the Windows path %s, also with a query", path => {
  const source = withImport("const r = pathof<Shop>(s => s.name);");
  for (const id of [path, `${path}?v=1`]) expect(transform(source, id).map.sources).toEqual([path]);
  expect(transform(source, `${path}?raw`)).toBeUndefined();
});

test.each([
  ["does not name the macro", "export const a = 1;", "a.ts"],
  ["names it only in a comment", "// pathof.macro\nexport const a = 1;", "a.ts"],
  ["is not a script", withImport(""), "a.txt"],
])("gives undefined for a file that %s", (_, code, id) => expect(transform(code, id)).toBeUndefined());

test("throws every mistake, with the place of the first", () => {
  const source = withImport("pathof(s => s.a());\n  pathof(s => s.b());");
  expect(() => transform(source, "/app/a.js")).toThrow(
    expect.objectContaining({
      message: expect.stringMatching(/\[PO303\]\n\/app\/a\.js:2:13\n[^]*\[PO303\]\n\/app\/a\.js:3:15\n/),
      loc: { file: "/app/a.js", line: 2, column: 12 },
    }),
  );
});

test("refuses bytes, and a missing id", () => {
  expect(() => transform(Buffer.from(withImport("")), "a.js")).toThrow(/^pathof: .*strings/);
  expect(() => transform(withImport(""))).toThrow(/^pathof: .*strings/);
});

function placeOf(text, word) {
  const lines = text.slice(0, text.lastIndexOf(word)).split("\n");
  return { line: lines.length, column: lines.at(-1).length };
}

describe.each(["\n", "\r\n"])("with lines that end in %j", newline => {
  const sourceOf = code => withImport(code).replaceAll("\n", newline);

  test.each([
    ["a call", "const r = pathof(s => s.a); here"],
    ["a call on several lines", "const r = pathof(\n  s =>\n    s.a,\n); here"],
    ["a key", "const r = pathof(s =>\n  s.a[\n    here\n  ].b);"],
    ["a binding", "const a = 1,\n  at = pathof\n    .bracket(),\n  here = 2;"],
    ["an import", 'import {\n  pathof,\n} from "pathof.macro"; here'],
    ["an assertion", "const r = pathof(\n  s => s.a\n)! /* c */ as string; here"],
    ["an accessor's line", "const r = accessorof(s => s.a.b.c);\n  here"],
  ])("what follows %s keeps its line and column", (_, code) => {
    const source = sourceOf(code);
    expect(placeOf(transform(source, "a.ts").code, "here")).toEqual(placeOf(source, "here"));
  });

  test("the map leads back from what a longer replacement has pushed aside", () => {
    const source = sourceOf("pathof(\n  s => s.a); const r = accessorof(s => s.a.b.c), here = 1;");
    const { code, map } = transform(source, "a.ts");
    expect(placeOf(code, "here").column).toBeGreaterThan(placeOf(source, "here").column);
    expect(originalPositionFor(new TraceMap(map), placeOf(code, "here"))).toMatchObject(placeOf(source, "here"));
  });

  test.each([
    "const r = pathof(\ns => s.a\n) as string",
    "const r = pathof(\ns => s.a\n)!",
    "const r = pathof(\ns => s.a\n)! satisfies string as unknown",
    "const r = (() => { return pathof(\ns => s.a\n) })()",
    "const r = `${pathof(\ns => s.a\n)}`",
  ])("no line break lands where it would change the program: %j", code => {
    expect(run(transform(sourceOf(code), "a.ts").code)).toBe("a");
  });
});

/** The text with a line break after each bracket and comma of a call's arguments, where one means nothing. */
function spreadOut(code, file) {
  const breaks = new Set();
  JSON.stringify(parseSync(file, code).program, (_, node) => {
    if (node?.type === "CallExpression") for (const { start } of node.arguments) breaks.add(start).add(node.end - 1);
    if (node?.type === "MemberExpression" && node.computed) breaks.add(node.end - 1);
    return typeof node === "bigint" ? undefined : node;
  });
  return [...breaks].toSorted((a, b) => b - a).reduce((text, at) => `${text.slice(0, at)}\n${text.slice(at)}`, code);
}

/** What the bundlers get, which has no white space added. */
function unaligned(source, file) {
  let output;
  const context = { resourcePath: file, sourceMap: false, callback: (error, code) => (output = error ?? String(code)) };
  loader.call(context, source);
  return output;
}

test("in every case, the white space changes nothing but places, and the last line keeps its number", () => {
  const files = cases.filter(({ error, decorators }) => !error && !decorators).flatMap(filesOf);
  const failures = [];
  let compared = 0;
  for (const [file, code] of files.filter(([name]) => /\.(?:js|ts)$/.test(name))) {
    const source = `${spreadOut(code, file)}\n// here`;
    const compiled = transform(source, file);
    if (!compiled) continue;
    compared++;
    const [ours, theirs] = [compiled.code, unaligned(source, file)].map(text => withoutLayout(text, file));
    if (ours !== theirs || placeOf(compiled.code, "here").line !== placeOf(source, "here").line) failures.push(source);
  }
  expect(failures).toEqual([]);
  expect(compared).toBeGreaterThan(400);
});

function withoutLayout(code, file) {
  return transformSync(code, { loader: file.endsWith(".ts") ? "ts" : "jsx", minifyWhitespace: true }).code;
}
