// The routes on which the real React Compiler runs ahead of pathof, with the options that Next.js gives it.
import { createRequire } from "node:module";
import { transformSync } from "@babel/core";
import * as fc from "fast-check";
import { afterEach, beforeAll, describe, expect, test, vi } from "vitest";
import { withImport } from "../../cases/case.mjs";
import { babelEngine } from "../../engines/babel.mjs";
import { babelPlugin, engines, run } from "../../engines/index.mjs";
import { swcEngine } from "../../engines/swc.mjs";
import { buildCapture, runPlugin } from "../../engines/own-host/host.mjs";
import { rounds } from "../../support/rounds.mjs";
import { component, componentWithMember, plainComponent } from "./components.mjs";

const require = createRequire(import.meta.url);
const swc = swcEngine("@swc/core");
let capture;

beforeAll(async () => void (capture = await buildCapture()));
afterEach(() => vi.restoreAllMocks());

const compilerFor = mode => [
  require("babel-plugin-react-compiler"),
  { environment: { enableNameAnonymousFunctions: mode === "development" } },
];
const compiled = (source, mode) =>
  transformSync(source, {
    filename: "case.jsx",
    configFile: false,
    parserOpts: { plugins: ["jsx"] },
    plugins: [compilerFor(mode)],
  }).code;

/** @swc/core shows no warnings, so those come from the same bytes in our own host. */
async function throughWasm(source) {
  const { warnings } = runPlugin(await capture(source), { source });
  return { ...(await swc.compile(source, "case.jsx")), warnings };
}

async function throughMacro(source, mode) {
  const warnings = [];
  vi.spyOn(console, "warn").mockImplementation(text => warnings.push(text));
  const engine = babelEngine("macro", [compilerFor(mode), require("babel-plugin-macros")]);
  return { ...(await engine.compile(source, "case.jsx")), warnings };
}

const ROUTES = { "the Wasm plugin": (source, mode) => throughWasm(compiled(source, mode)), "the macro": throughMacro };

function notesOf(code) {
  const notes = [];
  const note = value => (notes.push(value), value);
  run(code, {
    probe: { note, useNote: note, useState: value => [value], memo: fn => fn },
    "react/compiler-runtime": { c: size => Array(size).fill(Symbol.for("react.memo_cache_sentinel")) },
  });
  return notes;
}

const codesOf = texts => texts.map(text => /\[(PO\d+)\]/.exec(text.message ?? text)[1]);

describe.each(Object.keys(ROUTES).flatMap(route => ["development", "production"].map(mode => [route, mode])))(
  "%s after the compiler for %s",
  (route, mode) => {
    const compile = source => ROUTES[route](source, mode);

    test.each([
      ["a call", component, route === "the macro" ? 40 : 120],
      ["a member", componentWithMember, 40],
    ])("gives %s the uncompiled value, an error or a warning", { timeout: 0 }, async (_, programs, quick) => {
      const seen = { right: 0, refused: 0, warnedRightly: 0, warnedInVain: 0 };
      const property = fc.asyncProperty(programs, async source => {
        const uncompiled = await babelPlugin.compile(source, "case.jsx");
        fc.pre(!uncompiled.errors);
        const { code, errors, warnings } = await compile(source);
        if (errors) return void seen.refused++;
        const isRight = JSON.stringify(notesOf(code)) === JSON.stringify(notesOf(uncompiled.code));
        expect(isRight || warnings.length > 0, code).toBe(true);
        seen[warnings.length === 0 ? "right" : isRight ? "warnedInVain" : "warnedRightly"]++;
      });
      await fc.assert(property, rounds(quick));
      expect(seen.right).toBeGreaterThan(seen.refused);
      expect(seen.warnedRightly).toBeGreaterThan(0);
    });

    test("never warns of a plain dot path", { timeout: 0 }, async () => {
      const property = fc.asyncProperty(plainComponent, async source => {
        expect((await compile(source)).warnings).toEqual([]);
      });
      await fc.assert(property, rounds(20));
    });

    const inForm = body =>
      withImport(`import { useState, note } from "probe"; const at = pathof(), shared = {};
        function Form({ u }) { const [i] = useState(2); ${body} } Form({ u: 1 })`);

    test.each([
      ["a key from state", "return <a name={note(at(o => o.lines[i].qty))} />", "lines.2.qty"],
      ["a selector by name", "const pick = o => o.a.b; return <a name={note(at(pick))} />", "a.b"],
      ["a key in a callback", "return [3].map(n => note(pathof.bracket(o => o.a[n])))", "a[3]"],
      ["a member", "return <a name={note(at.email)} u={u} />", "email"],
      ["a member with a key from state", "return <a name={note(at[i])} />", "2"],
      ["a member with a folded key", 'const k = "email"; return <a name={note(at[k])} />', "email"],
      ["a member of the component's own binding", "const to = pathof(); return <a name={note(to.email)} />", "email"],
      ["a local's name", "return <a name={note(nameof(() => i))} />", "i"],
      ["a local's path", "return <a name={note(pathof(() => u.a[i]))} />", "u.a.2"],
    ])("compiles %s in silence", async (_, body, value) => {
      const { code, errors, warnings } = await compile(inForm(body));
      expect([errors, warnings]).toEqual([undefined, []]);
      expect(notesOf(code)).toEqual([value]);
    });

    test.each([
      ["return <a name={note(at.lines.length)} />", "PO110"],
      ["const { email } = at; return <a name={note(email)} />", "PO108"],
      ["const to = pathof(); useState(0); return <a name={note(to.lines.length)} u={u} />", "PO1"],
    ])("still refuses %s", async (body, code) => {
      expect((await compile(inForm(body))).errors[0].message).toContain(`[${code}`);
    });

    test("warns of a folded key, and names withPathof", async () => {
      const { warnings } = await compile(
        inForm('const k = "giftWrap"; return <a n={at(o => o[k], { case: "snake" })} />'),
      );
      expect(warnings).toEqual([expect.stringMatching(/"giftWrap".*withPathof.*\[PO903\]/)]);
    });
  },
);

describe("the Wasm plugin", () => {
  const COPY = withImport(
    "const shared = {}; function Form() { const local = shared; return <a n={nameof(() => local)} /> }",
  );
  const SHADOW = withImport("function Form({ u, all }) { return <a u={u}>{all.map(u => nameof(() => u))}</a> }");

  test("does not take a local for the module's variable that it copies", async () => {
    expect(codesOf((await throughWasm(compiled(COPY, "production"))).errors)).toEqual(["PO605"]);
    expect(codesOf((await throughWasm(compiled(COPY, "development"))).warnings)).toEqual(["PO904"]);
  });

  test.each(["development", "production"])("refuses a renamed local in %s", async mode => {
    const { errors } = await throughWasm(compiled(SHADOW, mode));
    expect(errors[0].message).toMatch(/`u_0`.*withPathof.*\[PO605\]$/);
  });

  test.each([
    ["a function with no hook", "function Form(u) { const u_2 = u; return nameof(() => u_2) }", []],
    ["a selector that was not hoisted", 'function Form() { useIt(); return pathof(o => o.aB, { case: "snake" }) }', []],
    [
      "a hook, where it cannot tell",
      "function useForm(u) { const u_2 = React.useId(); log(nameof(() => u_2)) }",
      ["PO904"],
    ],
  ])("refuses nothing on a guess: %s", async (_, source, expected) => {
    const { errors, warnings } = await throughWasm(withImport(source));
    expect([errors, codesOf(warnings)]).toEqual([undefined, expected]);
  });
});

test.each(engines.filter(({ id }) => id === "babel" || id === "unplugin"))(
  "$name runs first, so it takes the compiler's traces for the user's own code",
  async engine => {
    const warn = vi.spyOn(console, "warn");
    const { code } = await engine.compile(
      withImport(`import { c } from "react/compiler-runtime"; c(1);
        function useIt(u_0) { return [nameof(() => u_0), nameof(_temp)] } function _temp() { return c } export const r = useIt()`),
      "case.js",
    );
    expect(run(code, { "react/compiler-runtime": { c() {} } }).r).toEqual(["u_0", "c"]);
    expect(warn).not.toHaveBeenCalled();
    const labelled = await engine.compile(withImport('pathof({ "C[at()]": o => o.a }["C[at()]"])'), "case.js");
    expect(codesOf(labelled.errors)).toEqual(["PO204"]);
  },
);
