import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { existsSync, renameSync } from "node:fs";
import { finish, succeed } from "../project/commands.mjs";
import { packed, Project } from "../project/project.mjs";
import { installedUnder } from "../project/readme.mjs";
import { freePort, startServer } from "../project/server.mjs";
import {
  CALL,
  COMPONENTS,
  expectMistakeReported,
  inputNames,
  MDX_NAMES,
  RESULTS,
  source,
  sources,
} from "../project/fixture.mjs";
import { next15, pinned } from "../project/versions.mjs";
import { expectWorkingPage, NextApp } from "./next-app.mjs";

const components = Object.keys(COMPONENTS);
const ON_LOOPBACK = ["--hostname", "127.0.0.1", "--port", "0"];

// The user's own loader is set up for each bundler in that bundler's way, so its work shows that neither was lost.
const turbopack = '{ rules: { "*.greeting": { loaders: [shout], as: "*.js" } } }';
const shared = `
  typescript: { ignoreBuildErrors: true },
  transpilePackages: ["models"],
  pageExtensions: ["tsx", "mdx"],
  webpack(config) {
    config.module.rules.push({ test: /\\.greeting$/, loader: shout });
    return config;
  },`;

const hosts = [
  {
    ...next15,
    host: next15,
    form: "a CommonJS object with `experimental.turbo`",
    config: {
      "next.config.js": `
        const { withPathof } = require("unplugin-pathof/next");
        const shout = require.resolve("./shout.cjs");
        const withMDX = require("@next/mdx")();
        module.exports = withMDX(withPathof({ experimental: { reactCompiler: true, turbo: ${turbopack} }, ${shared} }));`,
    },
  },
  {
    ...pinned("next"),
    host: pinned("next", "@next/mdx"),
    form: "an async function in TypeScript",
    config: {
      "next.config.ts": `
        import { withPathof } from "unplugin-pathof/next";
        import createMDX from "@next/mdx";
        const shout = process.cwd() + "/shout.cjs";
        export default withPathof(async (phase: string) => createMDX()({
          reactCompiler: phase === "phase-production-build", turbopack: ${turbopack}, ${shared}
        }));`,
    },
  },
];

describe.each(hosts)("Next $next through withPathof, given $form", ({ host, config }) => {
  const app = new NextApp();

  beforeAll(async () => {
    await app.installNext({ ...host, ...pinned("@mdx-js/loader") }, "unplugin-pathof");
    app.write({
      ...config,
      ...sources("mistake.ts"),
      "app/guide/page.mdx": source("page.mdx"),
      "mdx-components.tsx": "export const useMDXComponents = () => ({});",
      "shout.cjs": "module.exports = text => `export default ${JSON.stringify(text.toUpperCase())};`;",
      "app/hello.greeting": "hello",
      "app/template.tsx": `import greeting from "./hello.greeting";
        export default function Template({ children }: any) { return <div title={greeting}>{children}</div>; }`,
    });
  });
  afterAll(() => app.remove());

  describe.each(["Turbopack", "webpack"])("with %s", bundler => {
    test("compiles every call ahead of the React Compiler, in MDX too, and keeps the user's own loader", async () => {
      app.writePage(components);
      await app.build(bundler);
      await expectWorkingPage(app, components, { reactCompiler: true });
      expect(app.html).toContain('title="HELLO"');
      expect(inputNames(app.read(".next/server/app/guide.html"))).toEqual(MDX_NAMES);
    });

    test("fails the build at a bad selector", async () => {
      app.writePage([], 'import "../src/mistake";');
      expectMistakeReported(await app.buildToFailure(bundler));
    });

    // The Next example is run under `next dev` in the newest Next.
    if (host !== next15) return;
    test("compiles every call in the dev server", async () => {
      app.writePage(components);
      app.remove(".next");
      const flags = bundler === "Turbopack" ? ["--turbopack"] : [];
      const server = await startServer(app, [app.bin("next"), "dev", ...flags, ...ON_LOOPBACK]);
      onTestFinished(() => server.stop());
      expect(inputNames((await server.get("/")).code)).toEqual(components.flatMap(name => COMPONENTS[name].names));
    });
  });
});

describe("a deployed app, built in parallel workers", () => {
  const app = new Project();
  const bundlers = ["turbopack", "webpack"];

  beforeAll(async () => {
    const ours = packed("pathof.macro", "unplugin-pathof");
    const { dependencies, devDependencies } = { [installedUnder]: ours };
    app.write({
      "next.config.mjs": `
        import { withPathof } from "unplugin-pathof/next";
        const { DIST: distDir } = process.env;
        export default withPathof({ distDir, output: "standalone", experimental: { parallelServerCompiles: true } });`,
      "pages/index.js": `
        import { pathof } from "pathof.macro";
        export const getServerSideProps = ({ query }) => ({ props: query });
        export default function Page({ row }) { return <input name={pathof(o => o.lines[row].qty)} />; }`,
    });
    await app.install(
      { ...pinned("next", "react", "react-dom"), ...dependencies },
      { devDependencies: { ...pinned("@types/node"), ...devDependencies } },
    );
    for (const bundler of bundlers) await app.run([app.bin("next"), "build", `--${bundler}`], { DIST: bundler });
    await succeed(app.folder, ["pnpm", "prune", "--prod"], { CI: "true" });
  });
  afterAll(() => app.remove());

  async function expectServed(project, args, env) {
    const server = await startServer(project, args, env);
    onTestFinished(() => server.stop());
    expect(inputNames((await server.get("/?row=7")).code)).toEqual(["lines.7.qty"]);
  }

  test.each(bundlers)("starts once its devDependencies are pruned, with %s", async bundler => {
    expect(existsSync(app.path("node_modules/@types/node"))).toBe(false);
    await expectServed(app, [app.bin("next"), "start", ...ON_LOOPBACK], { DIST: bundler });
  });

  test("warns once of a `webpack` function for which Next alone would stop", async () => {
    const config = '{ webpack() { throw new Error("never reached"); } }';
    const build = [app.bin("next"), "build", "own"];
    app.write({
      "own/pages/index.js": "export default () => null;",
      "own/next.config.mjs": `export default ${config};`,
    });
    expect(await app.runToFailure(build)).toContain("with a `webpack` config and no `turbopack` config");

    const wrapped = `import { withPathof } from "unplugin-pathof/next"; export default withPathof(${config});`;
    app.write({ "own/next.config.mjs": wrapped });
    const { status, output } = await finish(app.folder, [app.node, ...build]);
    expect([status, output.match(/PO\d+/g)]).toEqual([0, ["PO911"]]);
  });

  test("loads a config that imports a file with calls, given NODE_OPTIONS", async () => {
    app.write({
      "imports/paths.ts": source("paths.ts"),
      "imports/tsconfig.json": {},
      "imports/next.config.ts": `import { results } from "./paths";
        console.log("RESULTS " + JSON.stringify(${CALL}));
        process.exit(0);`,
    });
    const env = { NODE_OPTIONS: "--import unplugin-pathof/register" };
    const output = await app.run([app.bin("next"), "build", "imports"], env);
    expect(JSON.parse(/RESULTS (.*)/.exec(output)[1])).toEqual(RESULTS);
  });

  test.each(bundlers)("runs from its standalone folder alone, with %s", async bundler => {
    const deployed = new Project();
    onTestFinished(() => deployed.remove());
    renameSync(app.path(`${bundler}/standalone`), deployed.folder);
    await expectServed(deployed, ["server.js"], { HOSTNAME: "127.0.0.1", PORT: await freePort() });
  });
});
