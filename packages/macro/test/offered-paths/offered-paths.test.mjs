// The form libraries are the oracle: the compiler lists the paths that their types offer for a random model, and each
// is written back as a selector.
import * as fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { rounds } from "../../../conformance/support/rounds.mjs";
import { check, compilers, loadOldest, programOf } from "../../../conformance/support/compilers.mjs";
import { createProject } from "../../../conformance/support/scratch-project.mjs";
import { KEYS, model, OPAQUE, SELF } from "./models.mjs";

const ts = loadOldest();

const MODELS_IN_A_PROJECT = 60;
const OPTIONS = { lib: ["es2022", "dom"] };

const LIBRARIES = [
  { type: "Path", from: "react-hook-form", style: "pathof", takes: () => true },
  // DeepKeys has no end for a recursive model.
  { type: "DeepKeys", from: "@tanstack/react-form", style: "pathof.bracket", takes: text => !text.includes(SELF) },
];

const HEADER = `
  import { pathof } from "pathof.macro";
  ${LIBRARIES.map(({ type, from }) => `import type { ${type} } from "${from}";`).join("\n")}
  declare const index: number, key: string;
  type Sound<P> = 0 extends 1 & P ? [isAny: never] : [P] extends [never] ? [isNever: never] : [];
  declare function fits<Accepted>(): <P extends Accepted>(path: P, ...unsound: Sound<P>) => void;
`;

const stepsOf = path => path.match(/[^.[\]]+/g);
const ACCESSES = { "${number}": "[index]", "${string}": "[key]" };
const accessOf = step => ACCESSES[step] ?? (/^\d+$/.test(step) ? `[${step}]` : `.${step}`);

// The libraries go on into a File and below `unknown`, where the language ends a path.
function isInTheLanguage(path) {
  const steps = stepsOf(path);
  const last = steps.at(-1) === OPAQUE ? -1 : undefined;
  return steps.slice(0, last).every(step => KEYS.includes(step) || accessOf(step).startsWith("["));
}

/** For each of the types, the paths in its union, as text. */
function offeredBy(declarations, types) {
  const aliases = types.map((type, n) => `export type Offered${n} = ${type};`);
  const project = createProject({ "offered.ts": [HEADER, ...declarations, ...aliases].join("\n") }, OPTIONS);
  onTestFinished(project.remove);
  const program = programOf(project.tsconfig);
  const checker = program.getTypeChecker();
  return program
    .getSourceFile(program.getRootFileNames()[0])
    .statements.slice(-types.length)
    .map(({ name }) => checker.getTypeAtLocation(name))
    .map(type => (type.isUnion() ? type.types : [type]))
    .map(arms => arms.filter(({ flags }) => flags & (ts.TypeFlags.StringLiteral | ts.TypeFlags.TemplateLiteral)))
    .map(arms => arms.map(arm => checker.typeToString(arm).slice(1, -1)).filter(isInTheLanguage));
}

const { seed, numRuns } = rounds(1);
const seeds = Array.from({ length: numRuns }, (_, n) => seed + n);

test.each(seeds)(
  "every path that a library offers can be selected, and the library accepts it: seed %i",
  async next => {
    const models = fc.sample(model, { seed: next, numRuns: MODELS_IN_A_PROJECT, unbiased: true });
    const declarations = models.map((text, n) => `type Model${n} = ${text.replaceAll(SELF, `Model${n}`)};`);
    const subjects = LIBRARIES.flatMap(({ type, style, takes }) =>
      models.flatMap((text, n) => (takes(text) ? [{ n, style, accepted: `${type}<Model${n}>` }] : [])),
    );
    const offered = offeredBy(
      declarations,
      subjects.map(({ accepted }) => accepted),
    );
    const uses = subjects.flatMap(({ n, style, accepted }, s) =>
      offered[s].map(path => {
        const call = `${style}<Model${n}>()(m => m${stepsOf(path).map(accessOf).join("")})`;
        return { model: models[n], code: `fits<${accepted}>()(${call} satisfies \`${path}\`);` };
      }),
    );
    expect(uses.length).toBeGreaterThan(MODELS_IN_A_PROJECT * 5);

    // The uses come first, so that the line of an error is the number of its use.
    const project = createProject(
      { "uses.ts": [...uses.map(({ code }) => code), HEADER, ...declarations].join("\n") },
      OPTIONS,
    );
    onTestFinished(project.remove);
    for (const compiler of compilers) {
      const { errors } = await check(compiler, project.tsconfig);
      expect(
        errors.map(({ line, message }) => ({ ...uses[line - 1], message })),
        compiler.name,
      ).toEqual([]);
    }
  },
);
