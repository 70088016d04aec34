// Costs are counts, which are the same on every machine, and never times.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { check, compilers, oldest } from "../../conformance/support/compilers.mjs";
import { createProject } from "../../conformance/support/scratch-project.mjs";

const USES = 20;
const CALLS = USES * 3;
/** With its share of what is worked out only once, which an editor pays again after every edit. */
const BUDGET_FOR_A_CALL = 220;
const range = length => Array.from({ length }, (_, n) => n);

/** A model of `width ** depth` leaves, and uses that part at the first step, so that none profits from another. */
function uses({ width, depth, expected = "string" }) {
  const levels = range(depth).map(level => {
    const child = level === depth - 1 ? "string" : `Level${level + 1}`;
    return `interface Level${level} { ${range(width)
      .map(n => `k${n}: ${child};`)
      .join(" ")} }`;
  });
  return `
    import { accessorof, pathof } from "pathof.macro";
    ${levels.join("\n")}
    declare const model: Level0;
    declare function use<Name extends ${expected}>(name: Name): void;
    const at = pathof<Level0>();
    ${range(USES)
      .map(n => `m => m.k${n}${".k0".repeat(depth - 1)}`)
      .map(selector => `use(at(${selector})); use(pathof(model, ${selector})); accessorof(model, ${selector});`)
      .join("\n")}
  `;
}

async function checkCleanly(compiler, source, optionsFor) {
  const project = createProject({ "uses.ts": source }, { lib: ["es2015"] });
  onTestFinished(project.remove);
  const { errors, instantiations } = await check(compiler, project.tsconfig, optionsFor?.(project));
  expect(errors).toEqual([]);
  return { project, instantiations };
}

describe.each(compilers)("$name", compiler => {
  const costOf = async source => (await checkCleanly(compiler, source)).instantiations;

  test.each(["pathof", "pathof.bracket"])("200 keys of %s take at most 3,000 instantiations", async callee => {
    const keys = range(200).map(n => `k${n}`);
    const source = `
      import { pathof } from "pathof.macro";
      interface Model { ${keys.map(key => `${key}: string;`).join(" ")} }
      const at = ${callee}<Model>();
      export const paths: (keyof Model)[] = [${keys.map(key => `at.${key}`).join(", ")}];
    `;
    expect(await costOf(source)).toBeLessThanOrEqual(3000);
  });

  test("cost follows the length of the path and not the size of the model", async () => {
    const base = await costOf(uses({ width: USES, depth: 5 }));
    const wider = await costOf(uses({ width: USES * 10, depth: 5 }));
    const deeper = await costOf(uses({ width: USES, depth: 10 }));

    expect(base).toBeLessThan(CALLS * BUDGET_FOR_A_CALL);
    expect(wider).toBeLessThan(base * 1.05);
    expect(deeper).toBeGreaterThan(base * 1.3);
    expect(deeper).toBeLessThan(base * 2.5);
  });
});

// The walk instantiates nothing, so it shows only in how often the compiler's inference runs. V8 can count that
// for the compiler that is written in JavaScript.
test("a use does not walk the union of paths that its caller expects", async () => {
  const key = `k\${${range(USES).join(" | ")}}`;
  const source = uses({ width: USES, depth: 3, expected: `\`${key}.${key}.${key}\`` });
  const { project } = await checkCleanly(oldest, source, ({ path }) => ({ env: { NODE_V8_COVERAGE: path("calls") } }));

  const [report] = readdirSync(project.path("calls"));
  const inference = JSON.parse(readFileSync(join(project.path("calls"), report), "utf8"))
    .result.flatMap(script => script.functions)
    .find(({ functionName }) => functionName === "inferFromTypes");
  const pathsInUnion = USES ** 3;
  expect(inference.ranges[0].count).toBeLessThan(pathsInUnion * 2);
});
