import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { finish } from "../project/commands.mjs";
import { COMPONENTS, expectMistakeReported, sources } from "../project/fixture.mjs";
import { oldestNextForWasm, pinned } from "../project/versions.mjs";
import { expectWorkingPage, NextApp } from "./next-app.mjs";

const bundlers = ["Turbopack", "webpack"];

// A page whose values need the comments and the source text, which each bundler hands to the plugin in its own way.
const FROM_SOURCE = {
  "app/source/marked/jsx-runtime.js": `import * as react from "react/jsx-runtime";
    export const jsx = (type, props) => react.jsx(type, { ...props, "data-runtime": "own" });`,
  "app/source/page.tsx": `"use client";
    /** @jsxImportSource ./marked */
    import { nameof, pathof } from "pathof.macro";
    enum Color { Red }
    namespace Shop {
      export const pick = (o: any) => o.town;
      export const path = pathof(pick);
    }
    const names = [nameof.type<Array<Color>>(), pathof(() => Color.Red), Shop.path];
    export default function Page() {
      return <input name={names.join(" ")} title={pathof((o: any) => o.giftWrap, { case: "snake" })} />;
    }`,
};

function expectValuesFromSource(app) {
  const [input] = app.read(".next/server/app/source.html").match(/<input[^>]*>/);
  for (const part of ['name="Array Color.Red town"', 'title="gift_wrap"', 'data-runtime="own"'])
    expect(input).toContain(part);
}

async function buildShowingWarnings(app, bundler) {
  app.remove(".next");
  const { status, output } = await finish(app.folder, [
    app.node,
    app.bin("next"),
    "build",
    `--${bundler.toLowerCase()}`,
  ]);
  expect(status, output).toBe(0);
  return output;
}

function appOn(next, { reactCompiler }) {
  const app = new NextApp();
  beforeAll(async () => {
    await app.installNext(next, "swc-plugin-pathof");
    app.write({
      ...sources("mistake.ts"),
      ...FROM_SOURCE,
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
    expect(await buildShowingWarnings(app, bundler)).not.toContain("pathof:");
    await expectWorkingPage(app, components, { reactCompiler: false });
    expectValuesFromSource(app);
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
      const output = await buildShowingWarnings(app, bundler);
      await expectWorkingPage(app, components, { reactCompiler: true });
      expectValuesFromSource(app);
      // Only for the one call with a letter case, and only where the bundler shows a plugin's warnings.
      expect([...new Set(output.match(/\[PO\d+\]/g))]).toEqual(bundler === "Turbopack" ? ["[PO903]"] : []);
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
