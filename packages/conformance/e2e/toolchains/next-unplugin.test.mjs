import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { COMPONENTS, expectMistakeReported, sources } from "../project/fixture.mjs";
import { next15, pinned } from "../project/versions.mjs";
import { expectWorkingPage, NextApp } from "./next-app.mjs";

const components = Object.keys(COMPONENTS);

// The user's own loader is set up for each bundler in that bundler's way, so its work shows that neither was lost.
const shared = `
  typescript: { ignoreBuildErrors: true },
  transpilePackages: ["models"],
  turbopack: { rules: { "*.greeting": { loaders: [shout], as: "*.js" } } },
  webpack(config) {
    config.module.rules.push({ test: /\\.greeting$/, loader: shout });
    return config;
  },`;

const hosts = [
  {
    ...next15,
    form: "a CommonJS object",
    config: {
      "next.config.js": `
        const { withPathof } = require("unplugin-pathof/next");
        const shout = require.resolve("./shout.cjs");
        module.exports = withPathof({ experimental: { reactCompiler: true }, ${shared} });`,
    },
  },
  {
    ...pinned("next"),
    form: "an async function in TypeScript",
    config: {
      "next.config.ts": `
        import { withPathof } from "unplugin-pathof/next";
        const shout = process.cwd() + "/shout.cjs";
        export default withPathof(async (phase: string) => ({
          reactCompiler: phase === "phase-production-build", ${shared}
        }));`,
    },
  },
];

describe.each(hosts)("Next $next through withPathof, given $form", ({ next, config }) => {
  const app = new NextApp();

  beforeAll(async () => {
    await app.installNext({ next }, "unplugin-pathof");
    app.write({
      ...config,
      ...sources("mistake.ts"),
      "shout.cjs": "module.exports = text => `export default ${JSON.stringify(text.toUpperCase())};`;",
      "app/hello.greeting": "hello",
      "app/template.tsx": `import greeting from "./hello.greeting";
        export default function Template({ children }: any) { return <div title={greeting}>{children}</div>; }`,
    });
  });
  afterAll(() => app.remove());

  describe.each(["Turbopack", "webpack"])("with %s", bundler => {
    test("compiles every call ahead of the React Compiler, and keeps the user's own loader", async () => {
      app.writePage(components);
      await app.build(bundler);
      await expectWorkingPage(app, components, { reactCompiler: true });
      expect(app.html).toContain('title="HELLO"');
    });

    test("fails the build at a bad selector", async () => {
      app.writePage([], 'import "../src/mistake";');
      expectMistakeReported(await app.buildToFailure(bundler));
    });
  });
});
