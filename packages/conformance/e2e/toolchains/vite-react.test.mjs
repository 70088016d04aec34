import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import {
  CALL,
  COMPONENTS,
  expectCompiledAway,
  expectMapsToCall,
  expectMistakeReported,
  expectNoTrace,
  expectWorkingOutput,
  inputNames,
  IS_MEMOIZED,
  RESULTS,
  source,
  sources,
  workspacePackage,
} from "../project/fixture.mjs";
import { packed, Project } from "../project/project.mjs";
import { pinned } from "../project/versions.mjs";
import { startDevServer } from "./vite-dev-server.mjs";

const project = new Project();
const components = Object.entries(COMPONENTS);

// The browser's bundle is run in Node, where React's scheduler would keep the process alive.
const main = `
  import { city } from "models";
  import { renderToStaticMarkup } from "react-dom/server";
  import { results } from "./paths";
  ${components.map(([name]) => `import { ${name} } from "./${name}";`).join("\n")}
  const html = renderToStaticMarkup(<>${components.map(([name, { props }]) => `<${name} {...${JSON.stringify(props)}} />`).join("")}</>);
  const memoized = [${components.map(([name]) => name)}].map(${IS_MEMOIZED});
  process.stdout.write(JSON.stringify({ city, html, memoized, results: ${CALL} }), () => process.exit());`;

const routes = [
  {
    route: "@vitejs/plugin-react and the unplugin",
    imports: 'import react from "@vitejs/plugin-react"; import pathof from "unplugin-pathof/vite";',
    plugins: "[pathof(), react()]",
  },
  {
    route: "@vitejs/plugin-react-swc and the Wasm plugin",
    imports: 'import react from "@vitejs/plugin-react-swc";',
    plugins: '[react({ plugins: [["swc-plugin-pathof", {}]] })]',
  },
];

function configure({ imports, plugins }) {
  project.write({
    "vite.config.mjs": `${imports}
      export default {
        plugins: ${plugins},
        build: { sourcemap: true, modulePreload: false, rolldownOptions: { output: { entryFileNames: "main.mjs" } } },
      };`,
  });
}

function buildOf(entry) {
  project.write({ "index.html": `<script type="module" src="/src/${entry}"></script>` });
  return [project.bin("vite"), "build"];
}

async function expectWorkingBundle() {
  const { html, memoized, ...values } = JSON.parse(await project.run(["dist/main.mjs"]));
  expect(values).toEqual({ city: "address.city", results: RESULTS });
  expect(inputNames(html)).toEqual(components.flatMap(([, { names }]) => names));
  expectCompiledAway(project.scriptsIn("dist"));
  return { memoized };
}

beforeAll(async () => {
  project.write({
    ...workspacePackage(packed("pathof.macro")),
    ...sources("paths.ts", "mistake.ts", ...components.map(([name]) => `${name}.tsx`)),
    "src/main.tsx": main,
  });
  await project.install({
    ...pinned("vite", "@vitejs/plugin-react", "@vitejs/plugin-react-swc", "oxc-transform-react", "react", "react-dom"),
    ...packed("pathof.macro", "unplugin-pathof", "swc-plugin-pathof"),
    models: "workspace:*",
  });
});
afterAll(() => project.remove());

describe.each(routes)("Vite with $route", route => {
  beforeAll(() => configure(route));

  describe("a build", () => {
    beforeAll(() => project.run(buildOf("main.tsx")));

    test("compiles every call, in the app and in a workspace package", () => expectWorkingBundle());

    test("maps a path back to its call", () => {
      expectMapsToCall(project.read("dist/main.mjs"), project.read("dist/main.mjs.map"));
    });

    test("fails at a bad selector", async () => {
      expectMistakeReported(await project.runToFailure(buildOf("mistake.ts")));
    });
  });

  describe("the dev server", () => {
    let server;
    beforeAll(async () => {
      server = await startDevServer(project);
      return () => server.stop();
    });

    test.each(["", "?t=1700000000000", "?variant=b"])("compiles every call of paths.ts%s", async query => {
      const { code, map } = await server.get(`/src/paths.ts${query}`);
      project.write({ "served.mjs": code });
      await expectWorkingOutput(project, "served.mjs");
      expectMapsToCall(code, map);
    });

    test("compiles a component, which keeps its hot reload", async () => {
      const { code } = await server.get("/src/Fields.tsx");
      expect(code).toContain('name: "customer.homeTown"');
      expect(code).toContain("import.meta.hot.accept");
      expectNoTrace(code);
    });

    test("compiles a workspace package", async () => {
      project.write({ "served.mjs": (await server.get("/packages/models/index.ts")).code });
      expect(await project.evaluate("served.mjs", "loaded.city")).toBe("address.city");
    });

    test("leaves a file that is imported as text as it was written", async () => {
      project.write({ "served.mjs": (await server.get("/src/paths.ts?raw")).code });
      expect(await project.evaluate("served.mjs", "loaded.default")).toBe(source("paths.ts"));
    });
  });

  test("the dev server reports a bad selector, and serves the file once it is mended", async () => {
    project.write({ "src/edited/mistake.ts": source("mistake.ts") });
    const server = await startDevServer(project);
    onTestFinished(() => server.stop());
    expect((await server.get("/src/edited/mistake.ts")).status).toBe(500);

    project.write({ "src/edited/mistake.ts": source("mistake.ts").replace("s.save()", "s.save") });
    expect((await server.get("/src/edited/mistake.ts")).code).toContain('action = "save"');
    expectMistakeReported(await server.stop());
  });
});

describe("Vite with the unplugin", () => {
  const [{ imports }] = routes;
  const script = 'import { pathof } from "pathof.macro"; console.log(pathof(o => o.customer.email));';

  test("compiles every call ahead of the React Compiler, even if listed after it", async () => {
    configure({ imports, plugins: "[react({ compiler: true }), pathof()]" });
    await project.run(buildOf("main.tsx"));
    expect(await expectWorkingBundle()).toEqual({ memoized: components.map(() => true) });
  });

  test("compiles a module script inside index.html, in a build and in the dev server", async () => {
    configure({ imports, plugins: "[pathof()]" });
    project.write({ "index.html": `<script type="module">${script}</script>` });
    await project.run([project.bin("vite"), "build"]);
    expect(await project.run(["dist/main.mjs"])).toBe("customer.email\n");

    const server = await startDevServer(project);
    onTestFinished(() => server.stop());
    const [served] = /\/index\.html\?html-proxy[^"]*/.exec((await server.get("/")).code);
    expectCompiledAway((await server.get(served.replaceAll("&amp;", "&"))).code);
  });

  test("compiles a call in a worker, which is built apart", async () => {
    configure({ imports, plugins: "[pathof()]" });
    project.write({
      "src/worker.js": script,
      "src/spawn.js": 'new Worker(new URL("./worker.js", import.meta.url), { type: "module" });',
    });
    await project.run(buildOf("spawn.js"));
    expectCompiledAway(project.scriptsIn("dist"));
  });

  test("compiles a dependency that the dev server pre-bundles", async () => {
    configure({ imports, plugins: "[pathof()]" });
    project.write({
      "node_modules/uncompiled/package.json": { name: "uncompiled", version: "1.0.0", type: "module" },
      "node_modules/uncompiled/index.js": script,
      "index.html": '<script type="module">import "uncompiled";</script>',
    });
    await project.run([project.bin("vite"), "optimize", "--force"]);
    expectCompiledAway(project.read("node_modules/.vite/deps/uncompiled.js"));
  });
});
