// The webpack and Rspack plugins among the loaders that users have.
import { readFileSync, writeFileSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { expectMapsToCall, expectWorkingOutput, inputNames, MDX_NAMES, source, sources } from "../project/fixture.mjs";
import { packed, Project } from "../project/project.mjs";
import { pinned } from "../project/versions.mjs";

const project = new Project();

const strictest = {
  strict: true,
  noEmitOnError: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  sourceMap: true,
  skipLibCheck: true,
  target: "es2022",
  lib: ["es2022"],
  module: "esnext",
  moduleResolution: "bundler",
  types: [],
};

// Each line needs a type that only the call has: the text that it compiles to would not pass.
const typed = `
  import { accessorof, pathof, type Accessor } from "pathof.macro";
  import type { Order } from "./paths";
  const at = pathof<Order>();
  const lines = accessorof<Order>()(o => o.lines);
  export const column: Accessor<Order, Order["lines"]> = lines;
  export const count = (order: Order) => lines.get(order).map(line => line.qty);
  export const names: "customer.homeTown"[] = [{ name: at(o => o.customer.homeTown) }].map(({ name }) => name);
  export * from "./paths";`;

const script = `
  import { accessorof, pathof } from "pathof.macro";
  import type { Order } from "./paths";
  const at = pathof<Order>();
  const row = 2;
  const names = [at(o => o.lines[row].qty), accessorof<Order>()(o => o.lines[0]).path];`;

beforeAll(async () => {
  project.write({
    ...sources("paths.ts", "page.mdx"),
    "src/typed.ts": typed,
    "src/typo.ts": 'import { pathof } from "pathof.macro";\n\nexport const path = pathof<{ email: 1 }>(o => o.emial);',
    "src/mistake.mdx": 'import { pathof } from "pathof.macro";\n\n{pathof(s => s.save())}',
    "src/Form.vue": `<script setup lang="ts">${script}</script><template><input v-for="at in names" :name="at" /></template>`,
    "src/Form.svelte": `<script lang="ts">${script}</script>{#each names as at}<input name={at} />{/each}`,
    "src/pages.js": `
      import { createElement } from "react";
      import { renderToStaticMarkup } from "react-dom/server";
      import { render } from "svelte/server";
      import { createSSRApp } from "vue";
      import { renderToString } from "vue/server-renderer";
      import Svelte from "./Form.svelte";
      import Vue from "./Form.vue";
      import Page from "./page.mdx";
      export const video = new URL("./video.ts", import.meta.url);
      export const rendered = async () => ({
        mdx: renderToStaticMarkup(createElement(Page)),
        vue: await renderToString(createSSRApp(Vue)),
        svelte: render(Svelte).body,
      });`,
    "tsconfig.json": { compilerOptions: strictest, files: ["src/paths.ts"] },
    // It moves every line, and says so in a source map.
    "banner.cjs": `module.exports = function (text) {
      const edited = new (require("magic-string").MagicString)(text).prepend("// One\\n// Two\\n");
      this.callback(null, edited.toString(), edited.generateMap({ hires: true, source: this.resourcePath, includeContent: true }));
    };`,
  });
  writeFileSync(project.path("src/video.ts"), Uint8Array.of(0x47, 0xff, 0xfe, 0));
  await project.install({
    ...pinned("webpack", "@rspack/core", "ts-loader", "typescript", "swc-loader", "@swc/core", "magic-string"),
    ...pinned("@mdx-js/loader", "react", "react-dom", "vue", "vue-loader", "svelte", "svelte-loader"),
    ...packed("pathof.macro", "unplugin-pathof"),
  });
});
afterAll(() => project.remove());

const TS_LOADER = String.raw`{ test: /\.ts$/, loader: "ts-loader" }`;
const SWC_LOADER = String.raw`{ test: /\.ts$/, loader: "swc-loader" }`;
const MDX_LOADER = String.raw`{ oneOf: [{ test: /\.mdx$/, use: "@mdx-js/loader" }] }`;

/** The command that bundles the entry into dist/out.cjs. */
function buildOf({ bundler, entry: ours }, entry, rules, more = "") {
  project.remove("dist");
  project.write({
    "build.mjs": `
      import { VueLoaderPlugin } from "vue-loader";
      import bundle from "${bundler}";
      import pathof from "unplugin-pathof/${ours}";
      process.throwDeprecation = true;
      const compiler = bundle({
        entry: "./src/${entry}",
        mode: "production",
        target: "node",
        devtool: "source-map",
        optimization: { minimize: false },
        resolve: { extensions: [".ts", "..."] },
        externals: /^(react|vue|svelte)(-dom)?($|\\/)/,
        externalsType: "commonjs",
        output: { filename: "out.cjs", assetModuleFilename: "[name][ext]", library: { type: "commonjs2" } },
        module: { rules: [${rules}] },
        plugins: [pathof()],
        ${more}
      });
      compiler.run((error, stats) => {
        if (error) throw error;
        console.log(stats.toString("normal"));
        compiler.close(() => (process.exitCode = Number(stats.hasErrors())));
      });`,
  });
  return ["build.mjs"];
}

const webpack = { bundler: "webpack", entry: "webpack" };

describe.each([webpack, { bundler: "@rspack/core", entry: "rspack" }])("$bundler", host => {
  test("ts-loader passes what type-checks as it was written", async () => {
    expect(await project.run(buildOf(host, "typed.ts", [TS_LOADER]))).not.toMatch(/warning/i);
    await expectWorkingOutput(project, "dist/out.cjs");
    expectMapsToCall(project.read("dist/out.cjs"), project.read("dist/out.cjs.map"));
  });

  test("compiles MDX, Vue and Svelte files, and leaves a video as it is", async () => {
    const rules = [
      // A component's script is checked as we leave it, where nothing uses the model.
      String.raw`{
        test: /(?<!video)\.ts$/,
        loader: "ts-loader",
        options: { appendTsSuffixTo: [/\.vue$/], compilerOptions: { noUnusedLocals: false } },
      }`,
      MDX_LOADER,
      String.raw`{ test: /\.vue$/, loader: "vue-loader" }`,
      String.raw`{ test: /\.svelte$/, loader: "svelte-loader", options: { compilerOptions: { generate: "server" } } }`,
    ];
    // Both plugins rewrite the rules, so each host takes them in another order.
    const plugins = host === webpack ? "[pathof(), new VueLoaderPlugin()]" : "[new VueLoaderPlugin(), pathof()]";
    await project.run(buildOf(host, "pages.js", rules, `plugins: ${plugins}`));
    const { mdx, vue, svelte } = await project.evaluate("dist/out.cjs", "loaded.default.rendered()");
    const names = ["lines.2.qty", "lines.0"];
    expect([mdx, vue, svelte].map(inputNames)).toEqual([MDX_NAMES, names, names]);
    expect(readFileSync(project.path("dist/video.ts"))).toEqual(readFileSync(project.path("src/video.ts")));
  });

  test("fails the build at a bad selector in MDX", async () => {
    expect(await project.runToFailure(buildOf(host, "mistake.mdx", [MDX_LOADER]))).toMatch(/PO303\]\s.*mistake\.mdx/);
  });

  test("maps a path back to its call through an earlier loader", async () => {
    const banner = String.raw`{ test: /\.ts$/, enforce: "pre", loader: "./banner.cjs" }`;
    await project.run(buildOf(host, "paths.ts", [SWC_LOADER, banner]));
    expectMapsToCall(project.read("dist/out.cjs"), project.read("dist/out.cjs.map"));
    expect(JSON.parse(project.read("dist/out.cjs.map")).sourcesContent).toContain(source("paths.ts"));
  });
});

// Under Rspack, ts-loader reports no type errors at all.
test("ts-loader finds a mistake in a selector, at its place", async () => {
  const output = await project.runToFailure(buildOf(webpack, "typo.ts", [TS_LOADER]));
  expect(output).toMatch(/typo\.ts\(3,49\)\s+\S*\s*TS\d+: Property 'emial' does not exist/);
});
