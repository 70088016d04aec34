// The ejected program is the built one: the same values, effects and loaded modules, in the same order.
import { compileFunction } from "node:vm";
import { transform } from "esbuild";
import * as fc from "fast-check";
import { parseSync } from "oxc-parser";
import { build } from "../../../conformance/support/build.mjs";
import { expect, test } from "vitest";
import { rounds } from "../../../conformance/support/rounds.mjs";
import { closureProgram, selectorProgram } from "../../../conformance/test/properties/selectors.mjs";
import { ejectInMemory } from "./in-memory.mjs";
import { program } from "./programs.mjs";

const HEAD = 'import { pathof, nameof } from "pathof.macro";\nimport { note, dynamic, variable } from "probe";\n';

async function traceOf(code, loader, compilerOptions) {
  const trace = [];
  const note = (...values) => (trace.push(values), values[0]);
  const require = name => (trace.push(name), name === "probe" ? { note, dynamic: note, variable() {} } : {});
  const { code: script } = await transform(code, { loader, format: "cjs", tsconfigRaw: { compilerOptions } });
  compileFunction(script, ["module", "require"])({}, require);
  return trace;
}

function commentsIn(name, text) {
  const { errors, comments } = parseSync(name, text);
  expect(errors, text).toEqual([]);
  return comments.map(({ value }) => value.trim()).toSorted();
}

function builtCode(source, name) {
  try {
    return build(source, name).code;
  } catch (error) {
    if (error.message.includes("pathof: ")) return undefined;
    throw error;
  }
}

/** Gives how many of the programs build. */
async function assertAgreement(programs, options) {
  const files = Object.fromEntries(programs.map(({ extension, text }, i) => [`${i}.${extension}`, text]));
  const outcomes = await ejectInMemory(files, options);
  const built = await Promise.all(
    Object.entries(files).map(async ([name, source]) => {
      const { text, reason, detail } = outcomes[name];
      const label = `${source}\n--- ejected:\n${text ?? detail}`;
      const code = builtCode(source, name);
      expect(reason, label).toBe(code === undefined ? "macro-error" : undefined);
      if (code === undefined) return undefined;
      const found = await traceOf(text, name.slice(-2), options).catch(error => error);
      const expected = await traceOf(code, name.slice(-2), options);
      expect(found, label).toStrictEqual(expected);
      expect(commentsIn(name, text), label).toEqual(commentsIn(name, source).filter(each => !each.endsWith("drop")));
      return name;
    }),
  );
  return built.filter(Boolean).length;
}

test.for([false, true])("among imports, comments and effects (verbatimModuleSyntax: %s)", { timeout: 0 }, async on => {
  const { seed, numRuns } = rounds(100);
  const programs = fc.sample(program, { seed: seed + Number(on), numRuns });
  expect(await assertAgreement(programs, { verbatimModuleSyntax: on })).toBe(numRuns);
});

test("for any selector and any key", { timeout: 0 }, async () => {
  const programs = [...fc.sample(selectorProgram, rounds(150)), ...fc.sample(closureProgram, rounds(30))];
  const files = programs.map(text => ({ extension: "ts", text: HEAD + text }));
  expect(await assertAgreement(files, {})).toBeGreaterThan(programs.length / 2);
});
