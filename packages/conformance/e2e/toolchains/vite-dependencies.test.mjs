// A dependency that ships uncompiled calls. Vite 7 pre-bundles with esbuild, and Vite 8 with Rolldown.
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { expectCompiledAway, expectMistakeReported, expectWorkingOutput, sources } from "../project/fixture.mjs";
import { packed, Project } from "../project/project.mjs";
import { pinned, vite7 } from "../project/versions.mjs";
import { startDevServer } from "./vite-dev-server.mjs";

const script = 'import { pathof } from "pathof.macro"; export const email = pathof(o => o.customer.email);';

describe.each([vite7, pinned("vite")])("Vite $vite", host => {
  const project = new Project();

  function configure(options = "") {
    project.write({
      "vite.config.js": `import pathof from "unplugin-pathof/vite"; export default { plugins: [pathof()], ${options} };`,
    });
  }

  beforeAll(async () => {
    await project.install({ ...host, ...packed("pathof.macro", "unplugin-pathof") }, { type: "module" });
    project.write({
      ...sources("paths.ts", "mistake.ts"),
      "node_modules/uncompiled/package.json": { name: "uncompiled", version: "1.0.0", type: "module" },
      "node_modules/uncompiled/index.js": script,
      "index.html": '<script type="module" src="/src/main.js"></script>',
      "src/main.js": 'export { email } from "uncompiled";',
      "dev.js": `
        import { createServer } from "vite";
        const server = await createServer({ logLevel: "silent", server: { middlewareMode: true, ws: false } });
        export const { email } = await server.ssrLoadModule("/src/main.js").finally(() => server.close());`,
    });
  });
  afterAll(() => project.remove());

  test("compiles the app's calls in a build, and fails it at a bad selector", async () => {
    configure();
    await project.run([project.bin("vite"), "build", "--ssr", "src/paths.ts"]);
    await expectWorkingOutput(project, "dist/paths.js");
    expectMistakeReported(await project.runToFailure([project.bin("vite"), "build", "--ssr", "src/mistake.ts"]));
  });

  test("the dev server compiles the app and what it pre-bundles, with no warning", async () => {
    configure();
    const server = await startDevServer(project);
    onTestFinished(() => server.stop());
    expectCompiledAway((await server.get("/src/paths.ts")).code);
    const [preBundled] = /\/node_modules\/\.vite\/deps\/[^"]+/.exec((await server.get("/src/main.js")).code);
    expectCompiledAway((await server.get(preBundled)).code);
    expect(await server.stop()).not.toMatch(/warn|deprecated|error/i);
  });

  test("on the server, an external dependency is not compiled", async () => {
    configure();
    expect(await project.runToFailure(["dev.js"])).toContain("[PO900]");
  });

  test("`ssr.noExternal` has it compiled, in the dev server and in a build", async () => {
    configure('ssr: { noExternal: ["uncompiled"] }');
    expect(await project.evaluate("dev.js", "loaded.email")).toBe("customer.email");
    await project.run([project.bin("vite"), "build", "--ssr", "src/main.js"]);
    expect(await project.evaluate("dist/main.js", "loaded.email")).toBe("customer.email");
  });

  test("it is compiled when it is pre-bundled for the server", async () => {
    configure('ssr: { noExternal: ["uncompiled"], optimizeDeps: { include: ["uncompiled"] } }');
    expect(await project.evaluate("dev.js", "loaded.email")).toBe("customer.email");
    expectCompiledAway(project.read("node_modules/.vite/deps_ssr/uncompiled.js"));
  });
});
