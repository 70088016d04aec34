import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { checkout, fail, succeed } from "../project/commands.mjs";
import { expectMistakeReported } from "../project/fixture.mjs";
import { packed, Project } from "../project/project.mjs";
import { pinned, versions } from "../project/versions.mjs";
import { expectReport, program } from "./probe.mjs";
import { latest, older, runners } from "./versions.mjs";

const project = new Project();
const REGISTER = ["--import", "unplugin-pathof/register"];
const TSX = ["--import", "tsx"];
const NODE_TEST = ["--test", "--test-reporter=spec"];
const IN_ENVIRONMENT = { NODE_OPTIONS: REGISTER.join(" ") };
const FORMATS = { esm: "module", cjs: "commonjs" };

const PLAIN = `
  const path = pathof(
    o => o.lines[0].qty,
  );
  console.log(path, /:(\\d+):\\d+\\)?$/m.exec(new Error().stack)[1]);`;

function filesOf(folder) {
  return {
    ...program(folder, folder === "esm" ? ".ts" : ""),
    [`${folder}/package.json`]: { type: FORMATS[folder] },
    [`${folder}/unit.test.ts`]: `import { test } from "node:test"; test("loads", () => {}); import "./main.ts";`,
    [`${folder}/playwright.config.ts`]: `
      import { pathof } from "pathof.macro";
      export default { testMatch: "*." + pathof<any>(o => o.spec.ts), reporter: "list" };`,
    [`${folder}/good.spec.ts`]: `import { expect, test } from "@playwright/test";
      import { nameof } from "pathof.macro";
      import { report } from "./report.ts";
      const name = nameof(
        () => report,
      );
      test("on line 7", () => { report(); expect(name).toBe("report"); });`,
    [`${folder}/bad.spec.ts`]: 'import "./mistake.ts";',
  };
}

beforeAll(async () => {
  project.write({
    ...filesOf("esm"),
    ...filesOf("cjs"),
    "plain.mjs": `import { pathof } from "pathof.macro";${PLAIN}`,
    "plain.cjs": `const { pathof } = require("pathof.macro"); require("node:assert")(require.cache[__filename]);${PLAIN}`,
    "plain.cts": `const { pathof } = require("pathof.macro");${PLAIN}`,
    "imports-cjs.mjs": 'import "./plain.cjs";',
    "imports-cts.mjs": 'import "./plain.cts";',
    "requires-esm.cjs": 'require("./plain.mjs");',
    "requires-importer.cjs": 'require("./imports-mjs.mjs");',
    "imports-mjs.mjs": 'import "./plain.mjs";',
    "through-jiti.mjs": `import { createJiti } from "jiti";
      await createJiti(import.meta.url).import("./esm/mistake.ts");`,
    "worker.mjs": 'import { Worker } from "node:worker_threads"; new Worker("./plain.mjs");',
    "tsconfig.json": { compilerOptions: { strict: true, module: "commonjs", target: "es2022", skipLibCheck: true } },
  });
  await project.install(
    {
      node22: `npm:node@${versions.node}`,
      node24: `npm:node@${runners.node}`,
      "tsx-older": `npm:tsx@${older.tsx}`,
      "jiti-older": `npm:jiti@${older.jiti}`,
      ...latest("drizzle-kit", "drizzle-orm", "jiti", "tsx", "ts-node", "@playwright/test"),
      ...pinned("typescript", "@types/node"),
      ...packed("pathof.macro", "unplugin-pathof"),
    },
    { pnpm: { onlyBuiltDependencies: ["node"] } },
  );
  project.write({
    "node_modules/shared/package.json": { name: "shared", exports: "./index.mjs" },
    "node_modules/shared/index.mjs": project.read("plain.mjs"),
    "imports-package.mjs": 'import "shared";',
  });
});
afterAll(() => project.remove());

describe.each([
  [20, process.execPath],
  [22, project.path("node_modules/node22/bin/node")],
  [24, project.path("node_modules/node24/bin/node")],
])("Node %i", (major, node) => {
  const run = (args, env) => succeed(project.folder, [node, ...args], env);
  const runToFailure = (args, env) => fail(project.folder, [node, ...args], env);
  const expectPlain = async args => expect(await run(args)).toBe("lines.0.qty 5\n");

  test.each(["plain.mjs", "plain.cjs", "imports-cjs.mjs", "requires-esm.cjs", "imports-package.mjs", "worker.mjs"])(
    "runs %s, with every line in its place",
    file => expectPlain([...REGISTER, file]),
  );

  test.each(["plain.mjs", "plain.cjs"])("runs %s with --require", file =>
    expectPlain(["--require", "unplugin-pathof/register", file]),
  );

  test("without the flag, says to add it", async () => {
    expect(await runToFailure(["plain.mjs"])).toMatch(/--import unplugin-pathof\/register[^]*\[PO900\]/);
  });

  const requiresImporter = [...REGISTER, "requires-importer.cjs"];
  test.runIf(major === 20)("gives PO900 in what a required ES module imports, which no hook sees", async () => {
    expect(await runToFailure(requiresImporter)).toContain("[PO900]");
  });

  describe.runIf(major > 20)("with its own type stripping", () => {
    test("runs a program", async () => expectReport(await run([...REGISTER, "esm/main.ts"])));
    test("runs CommonJS", () => expectPlain([...REGISTER, "plain.cts"]));
    test("compiles what a required ES module imports", () => expectPlain(requiresImporter));
    test("runs node --test", async () => expectReport(await run([...REGISTER, ...NODE_TEST, "esm/unit.test.ts"])));
    test("fails at a bad selector", async () => {
      expectMistakeReported(await runToFailure([...REGISTER, "esm/mistake.ts"]));
    });
  });

  describe.each(Object.keys(FORMATS))("in %s", folder => {
    test.each([
      ["before tsx", [...REGISTER, ...TSX]],
      ["after tsx", [...TSX, ...REGISTER]],
      ["before an older tsx", [...REGISTER, "--import", "tsx-older"]],
      ["after an older tsx", ["--import", "tsx-older", ...REGISTER]],
    ])("comes first when listed %s", async (_, flags) => expectReport(await run([...flags, `${folder}/main.ts`])));

    test("works with the tsx command", async () => {
      expectReport(await run([project.bin("tsx"), ...REGISTER, `${folder}/main.ts`]));
    });

    test("runs node --test with tsx", async () => {
      expectReport(await run([...TSX, ...REGISTER, ...NODE_TEST, `${folder}/unit.test.ts`]));
    });

    test("fails at a bad selector under tsx", async () => {
      expectMistakeReported(await runToFailure([...REGISTER, ...TSX, `${folder}/mistake.ts`]));
    });

    const playwright = spec => [project.bin("@playwright/test", "playwright"), "test", "--config", folder, spec];

    test("runs Playwright's config, tests and what they import", async () => {
      const output = await run(playwright("good"), IN_ENVIRONMENT);
      expectReport(output);
      expect(output).toMatch(/good\.spec\.ts:7:\d+ › on line 7/);
    });

    test.runIf(folder === "esm")("fails Playwright at a bad selector", async () => {
      expectMistakeReported(await runToFailure(playwright("bad"), IN_ENVIRONMENT));
    });
  });

  test("runs a .cts file that tsx loads for an ES module", () => expectPlain([...TSX, ...REGISTER, "imports-cts.mjs"]));

  test.each(["jiti", "jiti-older"])("runs %s, whose cache keeps nothing from a run with or without us", async name => {
    const command = [project.bin(name, "jiti"), "esm/main.ts"];
    expect(await runToFailure(command)).toContain("[PO900]");
    expectReport(await run(command, IN_ENVIRONMENT), { keepsColumns: false });
    expect(await runToFailure(command)).toContain("[PO900]");
  });

  test("fails at a bad selector under jiti's own API", async () => {
    expectMistakeReported(await runToFailure([...REGISTER, "through-jiti.mjs"]));
  });

  test("runs ts-node", async () => {
    // It checks the compiled text. That is slow, and once is enough.
    const flags = ["--require", "unplugin-pathof/register", ...(major === 20 ? [] : ["--transpile-only"])];
    expectReport(await run([project.bin("ts-node"), ...flags, "cjs/main.ts"]));
  });

  test.runIf(major === 20)("runs ts-node's loader for ES modules", async () => {
    const loader = ["--no-warnings", "--enable-source-maps", "--loader", "ts-node/esm/transpile-only"];
    const env = { TS_NODE_COMPILER_OPTIONS: '{ "module": "esnext" }' };
    expectReport(await run([...REGISTER, ...loader, "esm/main.ts"], env));
  });

  test("runs the hook that docs/runners.md shows for /transform", async () => {
    const page = readFileSync(join(checkout, "docs/runners.md"), "utf8");
    project.write({ "hooks.mjs": /```js\n(\/\/ hooks\.mjs[^]*?)```/.exec(page)[1] });
    await expectPlain(["--no-warnings", "--experimental-loader", "./hooks.mjs", "plain.mjs"]);
  });
});

test("drizzle-kit reads a schema with calls, given NODE_OPTIONS", async () => {
  project.write({
    "schema.ts": `import { pgTable, text } from "drizzle-orm/pg-core";
      import { pathof } from "pathof.macro";
      export const orders = pgTable("orders", { town: text(pathof<any>(o => o.customer.town)) });`,
  });
  const command = [
    project.bin("drizzle-kit"),
    "generate",
    "--dialect=postgresql",
    "--schema=schema.ts",
    "--name=first",
  ];
  await project.run(command, IN_ENVIRONMENT);
  expect(project.read("drizzle/0000_first.sql")).toContain('"customer.town" text');
});
