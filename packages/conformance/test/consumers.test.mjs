import * as fc from "fast-check";
import _ from "lodash";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { engines } from "../engines/index.mjs";
import { compileChains } from "./consumers/compile.mjs";
import { anyKey, awkwardKeys, LONE_SURROGATE, punctuatedKey, SEED } from "./consumers/keys.mjs";
import { jsonpointer, readersOf } from "./consumers/libraries.mjs";
import { mistakesOf } from "./consumers/oracle.mjs";
import { trialsOf } from "./consumers/trials.mjs";
import { ajvPath, tanstackErrorName, zodPath } from "./consumers/validators.mjs";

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

// A library takes these keys for indexes and builds an array, though the style accepts them. docs/libraries.md says so.
const bracketFaults = {
  Infinity: ["Formik create"],
  4294967295: ["Final Form create", "Final Form set", "Formik create", "lodash create"],
};
const acceptedButMisread = {
  pathof: {},
  "pathof.bracket": bracketFaults,
  "pathof.quoted": bracketFaults,
  "pathof.pointer": Object.fromEntries(
    keys
      .filter(key => key === "-" || (key !== "" && Number.isFinite(Number(key))))
      .map(key => [key, ["jsonpointer create"]]),
  ),
};

describe.each(engines.map(engine => [engine.name, engine]))("paths from %s", (_name, engine) => {
  const trials = {};
  const pathOf = async (callee, chain, ...dynamicKeys) =>
    (await compileChains(engine, callee, [chain]))[0](...dynamicKeys);

  beforeAll(async () => {
    for (const callee of [...Object.keys(readersOf), "pathof.keys"])
      trials[callee] = await trialsOf(engine, callee, keys);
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
      expect(_.uniq(_.difference(_.map(refused, "key"), _.map(misread, "key")))).toEqual([LONE_SURROGATE]);
    });
  });

  describe("the path of an error", () => {
    const row = { chain: "m.lines[k].qty", model: () => ({ lines: [{ qty: 1 }, { qty: "held" }] }) };

    test.each([
      ["Ajv", "pathof.pointer", ajvPath],
      ["zod", "pathof.keys", zodPath],
      ["TanStack Form", "pathof.bracket", tanstackErrorName],
    ])("in %s is what %s gives", async (_library, callee, errorPath) => {
      expect(await pathOf(callee, row.chain, 1)).toEqual(errorPath(row.model()));
      for (const { chain, model, staticPath, dynamicPath } of trials[callee].filter(isAccepted)) {
        expect([staticPath, dynamicPath], chain).toEqual([errorPath(model()), errorPath(model())]);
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

  // The build sees a selector and not the data, so it cannot refuse these. docs/libraries.md warns of each.
  describe("limits of the libraries", () => {
    const mistakesWith = async (callee, trial) =>
      mistakesOf(readersOf[callee], await pathOf(callee, trial.chain), trial);
    const byNumber = { chain: "m.byId[3]", model: () => ({ byId: { 3: "held" } }) };

    test("only TanStack Form makes an object of a missing array", async () => {
      const trial = { chain: "m.lines[0].qty", model: () => ({ lines: [{ qty: "held" }] }) };
      const mistakes = await Promise.all(Object.keys(readersOf).map(callee => mistakesWith(callee, trial)));
      expect(mistakes.flat()).toEqual(["TanStack Form create"]);
    });

    test("a record keyed by numbers becomes an array if it is missing, and in Final Form always", async () => {
      expect(await mistakesWith("pathof", byNumber)).toEqual(["React Hook Form create"]);
      expect(await mistakesWith("pathof.pointer", byNumber)).toEqual(["jsonpointer create"]);
      expect(await mistakesWith("pathof.bracket", byNumber)).toEqual([
        "Formik create",
        "Final Form set",
        "Final Form create",
        "lodash create",
      ]);
    });

    test("zod and TanStack Form name an error in such a record by a string key, not an index", async () => {
      const { chain, model } = byNumber;
      expect(await pathOf("pathof.keys", chain)).not.toEqual(zodPath(model()));
      expect(await pathOf("pathof.keys", "m.byId[k]", "3")).toEqual(zodPath(model()));
      expect(await pathOf("pathof.bracket", chain)).not.toBe(tanstackErrorName(model()));
      expect(await pathOf("pathof.bracket", "m.byId[k]", "3")).toBe(tanstackErrorName(model()));
    });

    test("lodash prefers a key that spells the whole path", async () => {
      const trial = { chain: "m.a.b", model: () => ({ a: { b: "held" }, "a.b": "other" }), create: false };
      expect(await mistakesWith("pathof.quoted", trial)).toEqual(["lodash get", "lodash set"]);
    });

    test("lodash and jsonpointer write into an inherited method that stands where a member is missing", async () => {
      const trial = { chain: "m.a.toString.stray", model: () => ({ a: { toString: { stray: "held" } } }) };
      onTestFinished(() => delete Object.prototype.toString.stray);
      expect(await mistakesWith("pathof", trial)).toEqual([]);
      expect(await mistakesWith("pathof.bracket", trial)).toEqual(["lodash create"]);
      expect(await mistakesWith("pathof.pointer", trial)).toEqual(["jsonpointer create"]);
      expect(Object.prototype.toString).toHaveProperty("stray");
    });
  });
});

function isAccepted({ staticPath }) {
  return staticPath !== undefined;
}
