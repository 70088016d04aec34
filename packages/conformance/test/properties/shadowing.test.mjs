import { isDeepStrictEqual } from "node:util";
import * as fc from "fast-check";
import ts from "typescript-oldest";
import { expect, test } from "vitest";
import { engines, pluginFirstEngines, run } from "../../engines/index.mjs";
import { rounds } from "../../support/rounds.mjs";
import { createOracle } from "./oracle.mjs";
import { shadowingPrograms, withLibrary } from "./shadowing.mjs";

/** The results by their numbers, since hosts differ in when they call decorators. */
function resultsOf(code) {
  const results = {};
  run(code, { probe: { note: (n, value) => (results[n] = value) }, library: createOracle([]).macro });
  return results;
}

/** Undefined if the program is none, such as one with sloppy code in a class, or if TypeScript's output for it throws. */
function resultsByTypeScript({ source, filename, decorators }) {
  const compilerOptions = { target: "es2022", module: "commonjs", experimentalDecorators: decorators === "legacy" };
  try {
    return resultsOf(filename.endsWith(".cjs") ? source : ts.transpileModule(source, { compilerOptions }).outputText);
  } catch {
    return undefined;
  }
}

async function outcome(engine, { source, filename, decorators }) {
  try {
    const { code, errors } = await engine.compile(source, filename, { decorators });
    return errors ?? resultsOf(code);
  } catch (error) {
    return error.message;
  }
}

test.each(Object.entries(shadowingPrograms))(
  "every engine expands just the calls that reach the macro, among %s",
  { timeout: 0 },
  async (_, programs) => {
    const all = [...engines, ...pluginFirstEngines];
    const agreed = new Map(all.map(({ name }) => [name, 0]));
    const options = rounds(20);
    const property = fc.asyncProperty(programs, async program => {
      const plain = withLibrary(program);
      const expected = resultsByTypeScript(plain);
      fc.pre(expected !== undefined);
      for (const engine of all) {
        const found = await outcome(engine, program);
        // A host that gets the program wrong with no macro in it says nothing about us.
        if (!isDeepStrictEqual(found, expected) && !isDeepStrictEqual(await outcome(engine, plain), expected)) continue;
        expect(found, engine.name).toStrictEqual(expected);
        agreed.set(engine.name, agreed.get(engine.name) + 1);
      }
    });
    await fc.assert(property, options);
    for (const [name, count] of agreed) expect(count, name).toBeGreaterThan(options.numRuns / 4);
  },
);
