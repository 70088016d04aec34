// MDX in the bundlers that take its Rollup plugin. The tests of webpack's loaders and of Next have the others.
import { afterAll, beforeAll, expect, test } from "vitest";
import { inputNames, MDX_NAMES, sources } from "../project/fixture.mjs";
import { packed, Project } from "../project/project.mjs";
import { pinned } from "../project/versions.mjs";

const project = new Project();

const bundled = host => `
  import { ${host} } from "${host}";
  const bundle = await ${host}({ input: "src/page.mdx", external: /^react/, plugins });
  await bundle.write({ file: "dist/page.js" });
  const page = await import("./dist/page.js");`;

const built = `
  import { build } from "vite";
  await build({ plugins, logLevel: "error", build: { ssr: "src/page.mdx" } });
  const page = await import("./dist/page.js");`;

const served = `
  import { createServer } from "vite";
  const server = await createServer({ plugins, logLevel: "error", server: { middlewareMode: true, ws: false } });
  const page = await server.ssrLoadModule("/src/page.mdx").finally(() => server.close());`;

beforeAll(async () => {
  project.write(sources("page.mdx"));
  const hosts = pinned("rollup", "rolldown", "vite", "@mdx-js/rollup", "react", "react-dom");
  await project.install({ ...hosts, ...packed("pathof.macro", "unplugin-pathof") }, { type: "module" });
});
afterAll(() => project.remove());

test.each([
  ["Rollup", "rollup", bundled("rollup")],
  ["Rolldown", "rolldown", bundled("rolldown")],
  ["Vite's build", "vite", built],
  ["Vite's dev server", "vite", served],
])("%s compiles the calls in an MDX page", async (_, entry, load) => {
  project.remove("dist");
  project.write({
    "render.js": `
      import mdx from "@mdx-js/rollup";
      import { renderToStaticMarkup } from "react-dom/server";
      import pathof from "unplugin-pathof/${entry}";
      const plugins = [pathof(), mdx()];
      ${load}
      export const html = renderToStaticMarkup(page.default({}));`,
  });
  expect(inputNames(await project.evaluate("render.js", "loaded.html"))).toEqual(MDX_NAMES);
});
