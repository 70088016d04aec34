import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { CALL, expectCompiledAway, expectMistakeReported, RESULTS, sources } from "../project/fixture.mjs";
import { packed, Project } from "../project/project.mjs";
import { freePort, startServer } from "../project/server.mjs";
import { pinned } from "../project/versions.mjs";

const BABEL_CONFIG = { plugins: ["pathof.macro/babel"] };

const project = new Project();
const parcel = (...args) => [project.bin("parcel"), ...args, "--no-autoinstall"];

function build(entry) {
  project.remove("dist");
  return parcel("build", entry);
}

/** Saves the dev server's bundle of src/main.tsx, and gives that file's name. */
async function serve() {
  const options = ["--host", "127.0.0.1", "--port", await freePort(), "--no-hmr"];
  const server = await startServer(project, parcel("serve", "src/main.tsx", ...options));
  onTestFinished(() => server.stop());
  project.write({ "served.js": (await server.get("/main.js")).code });
  return "served.js";
}

beforeAll(async () => {
  project.write({
    ...sources("paths.ts", "mistake.ts"),
    "src/required.js": 'const { pathof } = require("pathof.macro"); console.log(pathof(o => o.a));',
    "src/types.js": 'import {} from "pathof.macro"; console.log("built");',
    "src/main.tsx": `/** @jsxRuntime classic @jsx element */
      import { results } from "./paths";
      const element = (_: string, props: object) => props;
      console.log(JSON.stringify(<output {...${CALL}} />));`,
  });
  // With @lezer/lr 1.4.14, Parcel fails on any package.json: "Undefined dialect json specified".
  const pnpm = { overrides: { "@lezer/lr": "1.4.13" } };
  await project.install({ ...pinned("parcel", "@babel/core"), ...packed("pathof.macro") }, { pnpm });
});
afterAll(() => project.remove());

describe("Parcel with no transform", () => {
  test.each(["main.tsx", "required.js"])("fails the production build: %s", async entry => {
    expect(await project.runToFailure(build(`src/${entry}`))).toContain("not-compiled--add-pathof.macro-babel");
  });

  test("builds an import that is left empty once its types are gone", async () => {
    await project.run(build("src/types.js"));
    expect(await project.run(["dist/types.js"])).toBe("built\n");
  });

  test("serves a page that throws PO900, which gives the config that the tests below use", async () => {
    const [, config] = /^ +Parcel +(.*) in babel\.config\.json[^]*\[PO900\]/m.exec(
      await project.runToFailure([await serve()]),
    );
    expect(JSON.parse(config)).toEqual(BABEL_CONFIG);
  });
});

describe("Parcel with the Babel plugin and no preset", () => {
  beforeAll(() => project.write({ "babel.config.json": BABEL_CONFIG }));

  test("compiles every call in a build", async () => {
    await project.run(build("src/main.tsx"));
    expect(JSON.parse(await project.run(["dist/main.js"]))).toEqual(RESULTS);
    expectCompiledAway(project.read("dist/main.js"));
  });

  test("compiles every call in the dev server", async () => {
    expect(JSON.parse(await project.run([await serve()]))).toMatchObject(RESULTS);
  });

  test("fails the build at a bad selector", async () => {
    const output = await project.runToFailure(build("src/mistake.ts"));
    // Parcel wraps a message at 80 columns.
    expectMistakeReported(output.replaceAll(" \n", " "));
  });
});
