import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { expectCompiledAway, inputNames } from "../project/fixture.mjs";
import { packed, Project } from "../project/project.mjs";
import { startServer } from "../project/server.mjs";
import { pinned } from "../project/versions.mjs";

const project = new Project();
const QUIET = { ASTRO_TELEMETRY_DISABLED: "1", ASTRO_DISABLE_UPDATE_CHECK: "true" };

// After Astro's compiler, the inner `row` would be called `row2`.
const page = markup => `---
import { nameof, pathof } from "pathof.macro";
const at = pathof<{ lines: { qty: number }[] }>();
const row = 2;
const rule = \`
---\`;
const names = [at(o => o.lines[row].qty), ...[rule].map(row => nameof(() => row))];
if (!row) return Astro.redirect("/");
---
<p>Meet at noon</p>
${markup}
<script>
  import { pathof as path } from "pathof.macro";
  console.log(path<any>(o => o.customer.email));
</script>`;

const working = page("{names.map(at => <input name={at} />)}");
const NAMES = ["lines.2.qty", "row"];

function build(text, run = "run") {
  project.write({ "src/pages/index.astro": text });
  return project[run]([project.bin("astro"), "build"], QUIET);
}

beforeAll(async () => {
  project.write({
    "astro.config.mjs": 'import pathof from "unplugin-pathof/vite"; export default { vite: { plugins: [pathof()] } };',
  });
  await project.install({ ...pinned("astro"), ...packed("pathof.macro", "unplugin-pathof") }, { type: "module" });
});
afterAll(() => project.remove());

test("Astro compiles the front matter and the scripts, with their names as written", async () => {
  await build(working);
  expect(inputNames(project.read("dist/index.html"))).toEqual(NAMES);
  expectCompiledAway(project.read("dist/index.html"));
});

test("Astro's dev server compiles the front matter", async () => {
  project.write({ "src/pages/index.astro": working });
  const server = await startServer(project, [project.bin("astro"), "dev", "--host", "127.0.0.1", "--port", "0"], QUIET);
  onTestFinished(() => server.stop());
  expect(inputNames((await server.get("/")).code)).toEqual(NAMES);
});

test.each(["at(o => o.lines)", "at.lines"])("Astro fails the build at %s in the markup", async use => {
  const output = await build(page(`<input name={${use}} />`), "runToFailure");
  expect(output).toMatch(/`at` is compiled only in a component's script\..*\[PO109\]\s.*index\.astro:11:14/);
});

test("Astro fails the build at a bad selector", async () => {
  const output = await build(working.replace(".qty)", ".save())"), "runToFailure");
  expect(output).toMatch(/\[PO303\]\s.*index\.astro:7:/);
});
