// In a markup that must be refused, « marks where each error points.
import { mkdirSync, mkdtempSync, rmSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { parseSync } from "oxc-parser";
import { afterAll, describe, expect, test } from "vitest";
import { fails } from "../../conformance/cases/case.mjs";
import { run } from "../../conformance/engines/run.mjs";
import { scratch } from "../../conformance/engines/scratch.mjs";
import { load } from "./load.mjs";

// The scratch folder stands for the user's project. As our own devDependencies, an install from git would fetch these.
const require = createRequire(join(scratch, "package.json"));
const { analyze } = require("@typescript-eslint/scope-manager");
const { createSSRApp } = require("vue");
const { compileScript, parse } = require("vue/compiler-sfc");
const { renderToString } = require("vue/server-renderer");

const SCRIPT = 'import { pathof } from "pathof.macro"; const at = pathof(); const path = at(o => o.a.b);';

function expectRefused(marked, file) {
  const { code, places } = fails("", marked, "PO109");
  expect(places).not.toEqual([]);
  expect(load(code, file).errors).toMatchObject(places.map(place => ({ code: "PO109", ...place })));
}

function expectCompiled(code, file) {
  const result = load(code, file);
  expect(result.errors).toBeUndefined();
  expect(result.code).toContain('const path = "a.b"');
  expect(result.code).not.toContain("import { pathof }");
  return result.code;
}

/** A project that has this package under that name. */
function projectWith(name, installedAs) {
  mkdirSync(scratch, { recursive: true });
  const folder = mkdtempSync(join(scratch, "project-"));
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(dirname(require.resolve(`${installedAs}/package.json`)), join(folder, "node_modules", name), "junction");
  afterAll(() => rmSync(folder, { recursive: true }));
  return folder;
}

describe("Vue", () => {
  const file = join(scratch, "Form.vue");
  const component = markup => `<script setup>${SCRIPT} const t = x => x;</script>\n<template>${markup}</template>`;

  function render(code) {
    const { content } = compileScript(parse(code).descriptor, { id: "form", inlineTemplate: true });
    const app = createSSRApp(run(content, { vue: require("vue") }).default);
    app.component("Slotted", (_, { slots }) => slots.default({ at: () => "slot" }));
    return renderToString(app);
  }

  test.each([
    ['{{ t("Required at (optional)") }}', "Required at (optional)"],
    ["Meet at(noon) {{ path }}", "Meet at(noon) a.b"],
    ['<i v-for="at in [t]">{{ at(1) }}</i>', "<i>1</i>"],
    ['<i v-for="({ at }, i) of [{ at: t }]" :id="at(i)" />', '<i id="0">'],
    ['<Slotted v-slot="{ at }">{{ at() }}</Slotted>', "slot"],
    ['<i v-for="at in [{ note: 5 }]">{{ at.note }}</i> at.note', "<i>5</i>"],
    ["{{ [t].map(at => at(2))[0] }}", "2"],
    ["{{ [3].at(0) }} {{ ({ at: 4 }).at }}", "3 4"],
    ["<i v-pre>{{ at(o => o.a) }}</i>", "{{ at(o =&gt; o.a) }}"],
    ['<!-- {{ at(o => o.a) }} --><i title="_ctx.at">_ctx.at</i>', "_ctx.at</i>"],
    ['<i title="<!--">{{ path }}</i><i title="-->" />', "a.b"],
  ])("renders %s", async (markup, html) => {
    expect(await render(expectCompiled(component(markup), file))).toContain(html);
  });

  test.each([
    "{{ «at(o => o.a) }} {{ «pathof.keys(o => o.a) }}",
    "{{ t(«at) }}",
    "{{ t({ «at }) }}",
    '<i v-bind="{ ...«at(o => ({ id: o.a })) }" />',
    "<i :id=«at(pick) />",
    '<i @click="t(1); «at(o => o.a)" />',
    '<i v-if="t" /><i v-else-if="«at(o => o.a)" />',
    '<i v-for="at in «at(o => [o.a])">{{ at }}</i>',
    '<i v-for="at in 2" />{{ «at(o => o.a) }}',
    '<Slotted v-slot="{ at }" :id="«at(o => o.a)" />',
    "{{ `🏠${«at(o => o.a)}` }}",
    "<i :«at />",
    '<i :id="«at.note">{{ «at["a"] }} {{ «pathof().b }}</i>',
  ])("refuses %s", markup => expectRefused(component(markup), file));

  test("refuses a typed call, and one in a style", () => {
    const markup = "<template>{{ «pathof<{ a: 1 }>(o => o.a) as string }}</template>";
    expectRefused(
      `${markup}\n<script setup lang="ts">${SCRIPT}</script><style>a { top: v-bind("«at(pick)") }</style>`,
      file,
    );
  });

  test("reads a template in Pug", () => {
    const inPug = markup => `<script setup>${SCRIPT}</script>\n<template lang="pug">\n${markup}\n</template>`;
    expectCompiled(inPug('p(v-for="at in [String]") {{ at(1) }} at(noon)'), file);
    expectRefused(inPug('input(:name="t(«at)")'), file);
  });

  test("without <script setup>, tells a method from the macro", () => {
    const withOptions = markup =>
      `<script>${SCRIPT} export default { methods: { at: n => n } };</script><template>${markup}</template>`;
    expectCompiled(withOptions("{{ at(1) }} {{ at.name }}"), file);
    expectRefused(withOptions("{{ «pathof(o => o.a) }}"), file);
  });

  test("where it cannot compile the markup, refuses a member only in an expression below <script setup>", () => {
    const unknown = markup => component(markup).replace("<template>", '<template lang="unknown">');
    expectRefused(unknown('<i :id="«at.note" title="at.note">{{ «at(pick) }} {{ «at[key] }} at[dot]example</i>'), file);
    expectCompiled(unknown('<i v-for="(at, i) in rows">{{ at.note }}</i>'), file);
    expectCompiled(unknown('<List #row="{ at }">{{ at.note }}</List>'), file);
    expectCompiled(unknown('<i :id="at.note" />').replace(" setup", ""), file);
  });

  test("leaves a script alone that is only text in another block", () => {
    const docs = '<docs><script>import { pathof } from "pathof.macro"; pathof(o => o)</script></docs>';
    expect(expectCompiled(component("") + docs.replace("{ pathof }", "{pathof}"), file)).toContain("pathof(o => o)");
  });

  test("sees past a selector that is bound in a block", () => {
    const script = 'import { pathof } from "pathof.macro"; { const t = pathof(); t(o => o.a); }';
    expect(
      load(`<script setup>${script} const t = 1;</script><template>{{ t }}</template>`, file).errors,
    ).toBeUndefined();
  });
});

describe("Vue 2.7", () => {
  const file = join(projectWith("vue", "vue-2"), "Form.vue");
  const component = markup => `<script setup>${SCRIPT}</script>\n<template><div>${markup}</div></template>`;

  test.each([
    '<p>info at[dot]example {{ path }}</p><p v-for="at in rows">{{ at.note }}</p>',
    'Meet at(noon), or see at.note and _vm.at {{ t("at(1)") }} {{ [3].at(0) }}',
    '<i v-for="({ at }, i) of rows" :id="at(i)" />',
    '<List v-slot="{ at }">{{ at.note }}</List>',
    "{{ rows.map(at => at.note) }} {{ path | at }}",
    "<i v-pre>{{ at(o => o.a) }}</i><!-- {{ at.note }} -->",
  ])("takes %s", markup => {
    expect(expectCompiled(component(markup), file)).toContain(markup);
  });

  test.each([
    'at.note <i :id="«at.note">{{ «at(o => o.a) }} {{ «pathof.keys(o => o.a) }} {{ t({ «at }) }}</i>',
    '<i v-for="at in «at(o => [o.a])">{{ at.note }}</i>{{ «at["a"] }}',
    '<at></at><input v-model="form[«at.note]" @click="t(1); «at(pick)" />',
  ])("refuses %s", markup => expectRefused(component(markup), file));

  test("refuses a use in a style, and one in markup that it cannot compile", () => {
    expectRefused(`${component("{{ «at.note }}")}<style>a { top: v-bind("«at.top") }</style>`, file);
    expectRefused(component("at.note {{ «at.note }} {{ 1 + }}"), file);
  });

  test("without <script setup>, tells a method from the macro", () => {
    expectCompiled(component("{{ at(1) }} {{ at.name }}").replace(" setup", ""), file);
    expectRefused(component("{{ «pathof(o => o.a) }}").replace(" setup", ""), file);
  });
});

const SVELTE = [
  '{t("Required at (optional)")} Meet at(noon)',
  "{#each list as at}{at(1)}{/each}",
  "{#each list as { at }, i (at(i))}{at(1)}{/each}",
  "{#each list as item, at}{at}{/each}",
  "{#await wait then at}{at()}{:catch { at }}{at()}{/await}",
  "{#if ok}{at()}{@const at = String}{/if}",
  "<List let:at>{at()}</List>",
  "<List let:item={{ at }}>{at()}</List>",
  '<List><i slot="row" let:at id={at()}></i></List>',
  "{list.map(at => at(2))} {list.at(0)}",
  '<i title="<!--">{path}</i><!-- {at(o => o.a)} -->',
  "{«at(o => o.a)} {«pathof.keys(o => o.a)}",
  "<input {...«at(o => ({ name: o.a }))} />",
  "{use(«at)}",
  "{#each list as at}{at.note}{/each} at.note",
  '<input name={«at.note} id={«at["a"]} />',
  '{"}" + «at(o => o.a)}',
  '<i title="🏠 {«at(o => o.a)}"></i>',
  "<i {«at}></i>",
  "<i «use:at></i>",
  "<i «style:at></i>",
  "{#each «at(o => [o.a]) as at}{at}{:else}{«at(o => o.a)}{/each}",
  "{#await wait}{«at(pick)}{:then at}{at}{:catch error}{«at(pick)}{/await}",
  "{#if ok}{@const at = 1}{at}{:else}{«at(pick)}{/if}",
  "{#if ok}{@const name = «at(pick)}{name}{/if}",
  "{#each list as { name = «at(pick) }}{name}{/each}",
  "<List let:at id={«at(pick)} />",
];

const SVELTE_5 = [
  "{#snippet row(at)}{at(1)}{/snippet}",
  "<p>{@render at()}{#snippet at()}{/snippet}</p>",
  "<p>{const at = String}{at(1)}</p>",
  "<p>{#snippet at()}{/snippet}</p>{«at(pick)}",
  "{#snippet row(name = «at(pick))}{name}{/snippet}",
  "«<at.Row />",
  "<i {@attach «at(pick)}></i>",
];

describe.each([
  { installedAs: "svelte", markups: [...SVELTE, ...SVELTE_5] },
  { installedAs: "svelte-oldest", markups: SVELTE },
])("$installedAs", ({ installedAs, markups }) => {
  const file = join(projectWith("svelte", installedAs), "Form.svelte");
  const component = markup => `<script>${SCRIPT}</script>\n${markup}`;

  /** Whether what Svelte makes of the markup alone needs one of the script's names, by a resolver that is not ours. */
  function needsScript(markup) {
    const { code } = require(`${installedAs}/compiler`).compile(markup.replaceAll("«", ""), {}).js;
    const { program } = parseSync("out.ts", code, { range: true });
    const { through } = analyze(program, { sourceType: "module" }).globalScope;
    return through.some(({ identifier }) => ["at", "pathof"].includes(identifier.name));
  }

  test.each(markups.filter(markup => !markup.includes("«")))("takes %s", markup => {
    expect(needsScript(markup)).toBe(false);
    expect(expectCompiled(component(markup), file)).toContain(markup);
  });

  test.each(markups.filter(markup => markup.includes("«")))("refuses %s", markup => {
    expect(needsScript(markup)).toBe(true);
    expectRefused(component(markup), file);
  });

  test("reads a file whose script and style still wait for their preprocessors", () => {
    const waiting = markup =>
      `\ufeff<style lang="sass">\na\n  top: 0\n</style>\n<script lang="ts">${SCRIPT} enum E {}</script>\n${markup}`;
    expectCompiled(waiting("Meet at(noon)"), file);
    expectRefused(waiting("{use(«at)}"), file);
  });

  test("compiles two scripts that share a selector", () => {
    const code = `<script context="module">${SCRIPT}</script><script>const other = at(o => o.c) // end</script>`;
    expect(expectCompiled(code, file)).toContain('const other = "c" // end</script>');
  });

  test("compiles the script beside markup that only a preprocessor reads, and refuses what is written as a call or a member", () => {
    expectCompiled(component("{% if ok %} Meet at (noon) {% end %}"), file);
    expectCompiled(
      component('{% x %} Where it\'s at. <a href="//at.example/at.png">me@at.example</a> pathof.macro'),
      file,
    );
    expectCompiled(component("{% x %} info at[dot]example"), file);
    expectCompiled(component("{% x %} {#each rows as at}{at.note}{/each}"), file);
    expectRefused(component("{% «at(o => o.a) %} {% «at.note, «at?.a, «at[k], «pathof().b, «pathof.keys(f) %}"), file);
  });
});
