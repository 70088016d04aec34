import { transformSync } from "esbuild";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { engines, pluginFirstEngines, run } from "../../engines/index.mjs";
import { rounds } from "../../support/rounds.mjs";
import { createOracle, Refused } from "./oracle.mjs";
import { closureProgram, memberProgram, selectorProgram } from "./selectors.mjs";

const HEAD = 'import { pathof, nameof } from "pathof.macro";\nimport { note, dynamic, variable } from "probe";\n';

/** What the program notes, and the dynamic keys that it evaluates, in order. */
function traceOf(code, withOracle) {
  const trace = [];
  const oracle = createOracle(trace);
  const probe = {
    note: value => trace.push(value),
    dynamic: withOracle ? oracle.dynamic : value => (trace.push(value), value),
    variable: withOracle ? oracle.variable : () => undefined,
  };
  try {
    run(code, withOracle ? { probe, "pathof.macro": oracle.macro } : { probe });
    return trace;
  } catch (error) {
    if (error instanceof Refused) return undefined;
    throw error;
  }
}

/** Gives how many programs compiled and how many were refused. */
async function assertAgreement(programs, quick) {
  const seen = { compiled: 0, refused: 0 };
  const property = fc.asyncProperty(programs, async program => {
    const source = HEAD + program;
    const expected = traceOf(transformSync(source, { loader: "ts" }).code, true);
    seen[expected ? "compiled" : "refused"]++;
    // Hosts disagree on whether these end a line.
    const linesAreClear = !/[\u2028\u2029]/.test(source);
    const verdicts = new Set();
    for (const engine of [...engines, ...pluginFirstEngines]) {
      const { code, errors } = await engine.compile(source, "case.ts");
      expect(errors ? undefined : traceOf(code, false), `${engine.name}: ${code ?? errors[0].message}`).toStrictEqual(
        expected,
      );
      verdicts.add(JSON.stringify(errors?.map(({ message, line }) => [message, linesAreClear && line])));
    }
    expect([...verdicts]).toHaveLength(1);
  });
  await fc.assert(property, rounds(quick));
  return seen;
}

test("every engine agrees with a recording Proxy on any selector and any key", { timeout: 0 }, async () => {
  const { compiled, refused } = await assertAgreement(selectorProgram, 300);
  expect(compiled).toBeGreaterThan(refused);
  expect(refused).toBeGreaterThan(10);
});

test("every engine agrees with it on the path from a closure's variable", { timeout: 0 }, async () => {
  const { compiled, refused } = await assertAgreement(closureProgram, 40);
  expect(compiled).toBeGreaterThan(refused);
});

test("every engine agrees with it on one key as a member", { timeout: 0 }, async () => {
  const { compiled, refused } = await assertAgreement(memberProgram, 60);
  expect(compiled).toBeGreaterThan(refused);
  expect(refused).toBeGreaterThan(2);
});
