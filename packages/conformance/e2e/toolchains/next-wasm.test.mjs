import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { COMPONENTS, expectMistakeReported, sources } from "../project/fixture.mjs";
import { oldestNextForWasm, pinned } from "../project/versions.mjs";
import { expectWorkingPage, NextApp } from "./next-app.mjs";

const bundlers = ["Turbopack", "webpack"];

function appOn(next, { reactCompiler }) {
  const app = new NextApp();
  beforeAll(async () => {
    await app.installNext(next, "swc-plugin-pathof");
    app.write({
      ...sources("mistake.ts"),
      "next.config.mjs": `export default {
        reactCompiler: ${reactCompiler},
        typescript: { ignoreBuildErrors: true },
        transpilePackages: ["models"],
        experimental: { swcPlugins: [["swc-plugin-pathof", {}]] },
      };`,
    });
  });
  afterAll(() => app.remove());
  return app;
}

describe(`Next ${oldestNextForWasm.next} through the Wasm plugin`, () => {
  const app = appOn(oldestNextForWasm, { reactCompiler: false });

  test.each(bundlers)("compiles every call with %s", async bundler => {
    const components = Object.keys(COMPONENTS);
    app.writePage(components);
    await app.build(bundler);
    await expectWorkingPage(app, components, { reactCompiler: false });
  });

  test.each(bundlers)("fails the build at a bad selector with %s", async bundler => {
    app.writePage([], 'import "../src/mistake";');
    expectMistakeReported(await app.buildToFailure(bundler));
  });
});

describe(`Next ${pinned("next").next} through the Wasm plugin, after the React Compiler`, () => {
  const app = appOn(pinned("next"), { reactCompiler: true });

  test.each(bundlers)(
    "compiles hoisted selectors, dynamic keys and a selector bound in a component with %s",
    async bundler => {
      const components = ["Fields", "Bound"];
      app.writePage(components);
      await app.build(bundler);
      await expectWorkingPage(app, components, { reactCompiler: true });
    },
  );

  test.each(bundlers)(
    "fails the build at a renamed variable and at a memoized bound selector with %s",
    async bundler => {
      app.writePage(["Shadowed", "Handler"]);
      const output = await app.buildToFailure(bundler);
      expect(output).toMatch(/pathof: `u_0` may be a name that the React Compiler chose\..*\[PO605\]/);
      expect(output).toMatch(/The React Compiler has already rewritten this file\..*\[PO108\]/);
    },
  );

  test.each(bundlers)("fails the build at a bad selector with %s", async bundler => {
    app.writePage([], 'import "../src/mistake";');
    expectMistakeReported(await app.buildToFailure(bundler));
  });
});
