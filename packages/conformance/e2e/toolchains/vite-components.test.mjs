import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { expectCompiledAway, inputNames } from "../project/fixture.mjs";
import { packed, Project } from "../project/project.mjs";
import { pinned } from "../project/versions.mjs";

const project = new Project();

const header = `
  import { nameof, pathof } from "pathof.macro";
  type Order = { customer: { email: string }; lines: { qty: number }[] };
  const field = pathof<Order>();`;
const uses = "const names = [field(o => o.customer.email), field(o => o.lines[index].qty), nameof(() => index)];";
const NAMES = ["customer.email", "lines.2.qty", "index"];

const vueProps = "const { index } = defineProps<{ index: number }>();";
const vueMarkup = '<template><input v-for="name in names" :name="name" /></template>';
const svelteProps = "const { index }: { index: number } = $props();";
const svelteMarkup = "{#each names as name}<input {name} />{/each}";

const frameworks = [
  {
    framework: "Vue",
    plugin: 'import framework from "@vitejs/plugin-vue";',
    files: {
      "One.vue": `<script setup lang="ts">${header}\n${vueProps}\n${uses}</script>\n${vueMarkup}<style scoped>a { top: 0 }</style>`,
      "Two.vue": `<script lang="ts">${header}</script>\n<script setup lang="ts">${vueProps}\n${uses}</script>\n${vueMarkup}`,
      "External.vue": `<script lang="ts" src="./external.ts"></script>\n${vueMarkup}`,
      "external.ts": `${header}\nexport default { props: ["index"], setup({ index }: any) { ${uses} return { names }; } };`,
      "Markup.vue": `<script setup lang="ts">${header}\n</script>\n<template><input :name="field(o => o.lines)" /></template>`,
    },
    components: ["One.vue", "Two.vue", "External.vue"],
    markup: "Markup.vue",
    render: `
      import { createSSRApp } from "vue";
      import { renderToString } from "vue/server-renderer";
      const html = component => renderToString(createSSRApp(component, { index: 2 }));`,
  },
  {
    framework: "Svelte",
    plugin: 'import { svelte as framework } from "@sveltejs/vite-plugin-svelte";',
    files: {
      "One.svelte": `<script lang="ts">${header}\n${svelteProps}\n${uses}</script>\n${svelteMarkup}<style>:global(a) { top: 0 }</style>`,
      "Two.svelte": `<script module lang="ts">${header}</script>\n<script lang="ts">${svelteProps}\n${uses}</script>\n${svelteMarkup}`,
      "Markup.svelte": `<script lang="ts">${header}\n</script>\n<input name={field(o => o.lines)} />`,
    },
    components: ["One.svelte", "Two.svelte"],
    markup: "Markup.svelte",
    render: `
      import { render } from "svelte/server";
      const html = component => render(component, { props: { index: 2 } }).body;`,
  },
];

const loadInDevServer = `
  import { createServer } from "vite";
  const server = await createServer({ logLevel: "silent", server: { middlewareMode: true, ws: false } });
  export const { rendered } = await server.ssrLoadModule("/render.js").finally(() => server.close());`;

beforeAll(() =>
  project.install(
    {
      ...pinned("vite", "vue", "@vitejs/plugin-vue", "svelte", "@sveltejs/vite-plugin-svelte"),
      ...packed("pathof.macro", "unplugin-pathof"),
    },
    { type: "module" },
  ),
);
afterAll(() => project.remove());

describe.each(frameworks)("Vite with $framework", ({ plugin, files, components, markup, render }) => {
  const imports = components.map((file, i) => `import C${i} from "./${file}";`).join("\n");
  const list = `[${components.map((_, i) => `C${i}`)}]`;

  async function expectRendered(file) {
    const rendered = await project.evaluate(file, "loaded.rendered");
    expect(rendered.map(inputNames)).toEqual(components.map(() => NAMES));
  }

  beforeAll(() => {
    project.write({
      ...files,
      "vite.config.js": `${plugin}
        import pathof from "unplugin-pathof/vite";
        export default { plugins: [framework(), pathof()] };`,
      "render.js": `${imports}\n${render}\nexport const rendered = await Promise.all(${list}.map(html));`,
      "index.html": `<script type="module">${imports}\nconsole.log(${list});</script>`,
      "dev.js": loadInDevServer,
    });
  });

  test("compiles one script block, or two that share a bound selector, in a server build", async () => {
    await project.run([project.bin("vite"), "build", "--ssr", "render.js"]);
    await expectRendered("dist/render.js");
  });

  test("compiles them in the dev server", () => expectRendered("dev.js"));

  test("leaves no trace in a browser build", async () => {
    await project.run([project.bin("vite"), "build"]);
    expectCompiledAway(project.scriptsIn("dist"));
  });

  test("fails the build at a call in the markup", async () => {
    const output = await project.runToFailure([project.bin("vite"), "build", "--ssr", markup]);
    expect(output).toMatch(/pathof: `field` is compiled only in a component's script\..*\[PO109\]/);
    expect(output).toContain(`${markup}:${files[markup].split("\n").length}:`);
  });
});
