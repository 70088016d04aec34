import * as fc from "fast-check";
import _ from "lodash";
import { beforeAll, describe, expect, test } from "vitest";
import { engines } from "../../engines/index.mjs";
import { compileChains, pathFrom } from "./compile.mjs";
import { anyKey, awkwardKeys, LONE_SURROGATE, punctuatedKey, SEED } from "./keys.mjs";
import { jsonpointer, readersOf } from "./libraries.mjs";
import { describeLimits } from "./limits.mjs";
import { mistakesOf } from "./oracle.mjs";
import { trialsOf } from "./trials.mjs";
import { ajvPath, conformErrorName, tanstackErrorName, yupPath, zodPath } from "./validators.mjs";

const keys = _.union(awkwardKeys, fc.sample(punctuatedKey, { seed: SEED, numRuns: 12 }));

const order = () => ({
  id: 7,
  customer: { name: "Front desk", address: { city: "Oslo", zip: "0150" } },
  lines: [{ qty: 1 }, { qty: 2 }, { qty: 3 }],
  grid: [
    ["a", "b"],
    ["c", "d"],
  ],
  prices: { eur: { net: 10 }, usd: { net: 11 } },
});

const everydayChains = [
  { chain: "m.id" },
  { chain: "m.customer.address" },
  { chain: "m.customer.address.city" },
  { chain: "m.lines[1].qty" },
  { chain: 'm.lines["0"]' },
  { chain: "m.lines[k].qty", keys: [2] },
  { chain: "m.grid[k][j]", keys: [1, 0] },
  { chain: "m[k][j].net", keys: ["prices", "usd"] },
];

// A library takes these keys for indexes, or yup for quoted, though the style accepts them. docs/libraries.md says so.
const bracketFaults = {
  Infinity: ["Formik create"],
  4294967295: ["Final Form create", "Final Form set", "Formik create", "lodash create"],
};
const acceptedButMisread = {
  pathof: {},
  "pathof.keys": {},
  "pathof.bracket": {
    ...bracketFaults,
    4294967295: [...bracketFaults[4294967295], "yup get"],
    "007": ["yup get"],
    '"': ["yup get"],
  },
  "pathof.quoted": bracketFaults,
  "pathof.pointer": Object.fromEntries(
    keys
      .filter(key => key === "-" || (key !== "" && Number.isFinite(Number(key))))
      .map(key => [key, ["jsonpointer create"]]),
  ),
};

describe.each(engines.map(engine => [engine.name, engine]))("paths from %s", (_name, engine) => {
  const trials = {};
  const pathOf = (...call) => pathFrom(engine, ...call);

  beforeAll(async () => {
    for (const callee of Object.keys(readersOf)) trials[callee] = await trialsOf(engine, callee, keys);
  });

  describe.each(Object.entries(readersOf))("%s", (callee, readers) => {
    const mistakesByKey = (someTrials, pathName) =>
      _.mapValues(_.groupBy(someTrials, "key"), group =>
        _.uniq(group.flatMap(trial => mistakesOf(readers, trial[pathName], trial))).toSorted(),
      );

    test("leads its libraries to the member that the selector reads", async () => {
      const paths = await compileChains(engine, callee, _.map(everydayChains, "chain"));
      for (const [i, everyday] of everydayChains.entries()) {
        const path = paths[i](...(everyday.keys ?? []));
        expect(mistakesOf(readers, path, { ...everyday, model: order, create: false }), path).toEqual([]);
      }
    });

    test.each(["staticPath", "dynamicPath"])(
      "is read right with each key it accepts, but for known faults (%s)",
      name => {
        const accepted = trials[callee].filter(isAccepted);
        expect(_.omitBy(mistakesByKey(accepted, name), _.isEmpty)).toEqual(acceptedButMisread[callee]);
      },
    );

    test("refuses only keys that one of its libraries misreads, and a lone surrogate", () => {
      const refused = trials[callee].filter(trial => !isAccepted(trial));
      const misread = refused.filter(trial => mistakesOf(readers, trial.dynamicPath, trial).length > 0);
      expect(_.map(refused, "key")).toContain(LONE_SURROGATE);
      expect(_.difference(_.map(refused, "key"), _.map(misread, "key"), [LONE_SURROGATE])).toEqual([]);
    });
  });

  describe("the path of an error", () => {
    const row = { chain: "m.lines[k].qty", model: () => ({ lines: [{ qty: 1 }, { qty: "held" }] }) };

    test.each([
      ["Ajv", "pathof.pointer", ajvPath],
      ["zod", "pathof.keys", zodPath],
      ["TanStack Form", "pathof.bracket", tanstackErrorName],
      ["Conform", "pathof.bracket", conformErrorName],
      ["yup", "pathof.bracket", yupPath],
    ])("in %s is what %s gives", async (_library, callee, errorPath) => {
      const inRow = await pathOf(callee, row.chain, 1);
      expect(inRow).toEqual(errorPath(row.model(), inRow));
      for (const { chain, model, staticPath, dynamicPath } of trials[callee].filter(isAccepted)) {
        const expected = errorPath(model(), staticPath);
        expect([staticPath, dynamicPath], chain).toEqual([expected, expected]);
      }
    });
  });

  describe("a dynamic key stays in its step, whatever it holds", () => {
    const chain = "m[k].a[j].z";
    const assertForAnyKeys = holds => fc.assert(fc.property(anyKey, anyKey, holds), { seed: SEED, numRuns: 500 });
    const readBy = (libraries, path, k, j) =>
      libraries.map(({ get }) => get({ [k]: { a: { [j]: { z: "held" } } } }, path));

    test("in pathof.quoted", async () => {
      const [path] = await compileChains(engine, "pathof.quoted", [chain]);
      assertForAnyKeys((k, j) => {
        expect(_.toPath(path(k, j))).toEqual([String(k), "a", String(j), "z"]);
        expect(readBy(readersOf["pathof.quoted"], path(k, j), k, j)).toEqual(["held", "held", "held"]);
      });
    });

    test("in pathof.quoted, for a number that prints with a point and an exponent", async () => {
      expect(_.toPath(await pathOf("pathof.quoted", "m[k]", 1.5e-7))).toEqual(["1.5e-7"]);
    });

    test("in pathof.pointer", async () => {
      const [path] = await compileChains(engine, "pathof.pointer", [chain]);
      assertForAnyKeys((k, j) => {
        expect(path(k, j)).toBe(ajvPath({ [k]: { a: { [j]: { z: "held" } } } }));
        expect(readBy([jsonpointer], path(k, j), k, j)).toEqual(["held"]);
      });
    });
  });

  describeLimits(engine);
});

function isAccepted({ staticPath }) {
  return staticPath !== undefined;
}
