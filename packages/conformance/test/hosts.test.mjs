// What only one kind of host can show.
import { describe, expect, test } from "vitest";
import { withImport } from "../cases/case.mjs";
import { cases, groups } from "../cases/index.mjs";
import { engines, es5Engines, pluginFirstEngines, run, unplugin } from "../engines/index.mjs";
import { swcEngine } from "../engines/swc.mjs";
import { expectValue } from "./expectations.mjs";

describe("the passes that follow", () => {
  const followed = [
    ...es5Engines,
    {
      ...swcEngine("@swc/core", { minify: true, jsc: { minify: { compress: true, mangle: true } } }),
      name: "SWC's minifier",
    },
  ];
  // A case with a run-time key is where generated code and the user's own are mixed. A generator needs a runtime
  // in ES5, and SWC's minifier moves `new.target` out of its function.
  const dynamic = cases.filter(
    each =>
      !each.error &&
      !each.literal &&
      !each.typescript &&
      !each.only &&
      !each.macroIsBlind &&
      !/\*|new\.target/.test(each.code),
  );

  test.each(followed)("keep every value after $name", async engine => {
    for (const each of dynamic)
      expectValue(
        await engine.compile(each.code.replaceAll("<Shop>", ""), "case.js"),
        { ...each, keepsName: true },
        each.name,
      );
    expect(dynamic.length).toBeGreaterThan(80);
  });

  test.each(es5Engines)("keep the values of lowered code after $name", async engine => {
    const lowered = groups.lowering.filter(each => !each.error && !each.not?.includes(engine.id));
    for (const each of lowered) expectValue(await engine.compile(each.code, "case.ts", each), each, each.name);
    expect(lowered.length).toBeGreaterThan(20);
  });

  test.each(followed)("rename a loop's variable inside a key, after $name", async engine => {
    const loop =
      "const all = []; for (let i = 0; i < 4; i++) { i++; const p = pathof(s => s.a[i]); all.push(() => p + i) } export const r = all.map(f => f())";
    expect(run((await engine.compile(withImport(loop), "case.js")).code).r).toEqual(["a.11", "a.33"]);
  });
});

test.each(engines.filter(({ host }) => host === "babel"))(
  "$name shows the first twenty errors of a file",
  async engine => {
    expect((await engine.compile(withImport("pathof(s => s);\n".repeat(25)), "case.js")).errors).toHaveLength(20);
  },
);

test.each(engines.filter(({ host }) => host === "swc"))(
  "$name gives the way round an enum member that it cannot name",
  async engine => {
    const { errors } = await engine.compile(withImport("enum E { A } nameof(() => <any>E.A)"), "case.ts");
    expect(errors[0].message).toMatch(/nameof<typeof Color>\(c => c\.Red\).*\[PO604\]$/);
  },
);

describe.each(engines.filter(({ host }) => host === "swc"))("$name", engine => {
  const compile = (code, filename, decorators) =>
    engine.compile(withImport(`const Tag = () => {};\n${code}`), filename, { decorators });

  test("names the methods of a class with the decorators of 2021", async () => {
    const { code } = await compile(
      "@Tag class Cart { save() { return [nameof.member(), nameof(() => Cart)] } get total() { return nameof.member() } } const c = new Cart(); export const r = [c.save(), c.total]",
      "case.js",
      "2021-12",
    );
    // SWC's own helper for these throws, plugin or not, so one that only defines the members stands in.
    const helper = `function _decorate(_, factory) {
      const { F, d } = factory(() => {});
      for (const { kind, key, value } of d) Object.defineProperty(F.prototype, key, kind === "get" ? { get: value } : { value });
      return F;
    }`;
    expect(run(code.replace("function _decorate(", `${helper} function unused(`)).r).toEqual([
      ["save", "Cart"],
      "total",
    ]);
  });

  test.each([
    ["2021-12", "@Tag class A { f = nameof.member() }", "PO602"],
    ["2021-12", "@Tag class A { [k]() { nameof.member() } }", "PO603"],
    ["2021-12", "({ m() { @Tag class A { f = nameof.member() } } })", "PO905"],
    ["2022-03", 'class A { @Tag "a b"() { nameof.member() } }', "PO905"],
    ["legacy", "const at = pathof(); @at.a class A {}", "PO108"],
    ["legacy", "const at = pathof(); class A { m(@at.a p) {} }", "PO108"],
    ["standard", "const at = pathof(); class A { @at.a m() {} }", "PO108"],
    ["2022-03", "@Tag class A { static s = nameof((): any => A) }", "PO905"],
  ])("with decorators of %s refuses %s", async (decorators, code, error) => {
    const { errors } = await compile(code, decorators === "2021-12" ? "case.js" : "case.ts", decorators);
    expect(errors.map(({ message }) => message.slice(-6, -1))).toEqual([error]);
    expect(errors[0].message.includes("runPluginFirst")).toBe(error === "PO905");
  });
});

test.each(pluginFirstEngines)("$name reads what lowering would have hidden", async engine => {
  const source = withImport(
    'const Tag = () => {}; @Tag class A { @Tag "a b"() { return [nameof.member(), nameof((): any => A)] } } export const r = new A()["a b"]()',
  );
  expect(run((await engine.compile(source, "case.ts", { decorators: "2022-03" })).code).r).toEqual(["a b", "A"]);
});

test.each(engines)("$name leaves no function for a plain variable in bracket style", async engine => {
  const source = withImport(
    "export const r = [2, 'k'].map(function (i) { return [pathof.bracket(s => s.a[i!].b), pathof.quoted(s => s[i as 1])] })",
  );
  const { code } = await engine.compile(source, "case.ts");
  expect(code).not.toContain("=>");
  expect(run(code).r).toEqual([
    ["a[2].b", "[2]"],
    ["a.k.b", '["k"]'],
  ]);
});

test("the unplugin refuses a file that it cannot parse, and does not read one that never names the macro", async () => {
  expect((await unplugin.compile(withImport("pathof(s => s.a"), "case.js")).errors[0].message).toContain("[PO902]");
  await expect(unplugin.compile("pathof(s => s.a", "case.js")).rejects.toThrow('Expected ")"');
});
