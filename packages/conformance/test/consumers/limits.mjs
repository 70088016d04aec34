// The build sees a selector, and not the data or the library, so it cannot refuse these. docs/libraries.md warns of each.
import { createFormControl } from "react-hook-form";
import { describe, expect, onTestFinished, test } from "vitest";
import { pathFrom } from "./compile.mjs";
import * as libraries from "./libraries.mjs";
import { mistakesOf } from "./oracle.mjs";
import { tanstackErrorName, zodPath } from "./validators.mjs";

const { antDesign, conform, mantine, reactHookForm, readersOf, tableOf, tanstackForm, tanstackTable, yup } = libraries;

const order = () => ({ lines: [{ qty: "held" }] });

export function describeLimits(engine) {
  const pathOf = (...call) => pathFrom(engine, ...call);

  describe("in the wrong style", () => {
    const qty = callee => pathOf(callee, "m.lines[0].qty");

    test("React Hook Form finds the value, but tells no subscriber to the dot path", async () => {
      const [dot, bracket] = [await qty("pathof"), await qty("pathof.bracket")];
      const form = createFormControl({ defaultValues: order() });
      const heard = [];
      form.subscribe({ name: dot, formState: { values: true }, callback: ({ name }) => heard.push(name) });

      form.setValue(bracket, "missed");
      expect([form.getValues(dot), heard]).toEqual(["missed", []]);
      form.setValue(dot, "heard");
      expect(heard).toContain(dot);
    });

    test("TanStack Form finds the value, but gives a schema's error to another name", async () => {
      expect(tanstackForm.get(order(), await qty("pathof"))).toBe("held");
      expect(tanstackErrorName(order())).not.toBe(await qty("pathof"));
    });

    test.each([mantine, tanstackTable])("$name does not find an index in brackets", async ({ get }) => {
      expect(get(order(), await qty("pathof.bracket"))).toBeUndefined();
    });

    test("Conform makes an object for an index after a dot", async () => {
      expect(conform.create(await qty("pathof"), "held")).toEqual({ lines: { 0: { qty: "held" } } });
    });

    test("Ant Design takes a string for one key, and only a number for an index", async () => {
      expect(antDesign.set({}, await qty("pathof"), "held")).toEqual({ "lines.0.qty": "held" });
      const byString = await pathOf("pathof.keys", "m.lines[k].qty", "0");
      expect(antDesign.set({}, byString, "held")).toEqual({ lines: { 0: { qty: "held" } } });
    });

    test("a quoted key is not found, is dropped, or throws", async () => {
      const path = await pathOf("pathof.quoted", 'm.hosts["a.b"]');
      const model = { hosts: { "a.b": "held" } };
      for (const { name, get } of [reactHookForm, tanstackForm, mantine])
        expect(get(model, path), name).toBeUndefined();
      expect(conform.create(path, "held")).toEqual({});
      expect(() => yup.get(model, path)).toThrow("does not contain the path");
    });
  });

  describe("in the right style", () => {
    const mistakesWith = async (callee, trial) =>
      mistakesOf(readersOf[callee], await pathOf(callee, trial.chain), trial);
    const byNumber = { chain: "m.byId[3]", model: () => ({ byId: { 3: "held" } }) };

    test("TanStack Form makes an object of a missing array", async () => {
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
        "Conform create",
        "yup get",
      ]);
      expect(await mistakesWith("pathof.keys", byNumber)).toEqual(["Ant Design create"]);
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

    test("Mantine sets nothing under a missing parent", async () => {
      expect(mantine.set({}, await pathOf("pathof", "m.customer.email"), "written")).toEqual({});
    });

    test.each(["__proto__", "constructor", "prototype"])("a path through %s is not followed", async key => {
      const model = () => ({ a: { [key]: { z: "held" } } });
      const mistakes = async callee =>
        mistakesOf(readersOf[callee], await pathOf(callee, "m.a[k].z", key), { chain: "m.a[k].z", keys: [key], model });
      expect(await mistakes("pathof")).toEqual(
        expect.arrayContaining(["React Hook Form get", "React Hook Form set", "Mantine get", "Mantine set"]),
      );
      expect(await mistakes("pathof.bracket")).toContain("lodash set");
      expect(await mistakes("pathof.pointer")).toContain("jsonpointer set");
    });

    test("TanStack Table does not name a column by its accessorKey", async () => {
      const accessorKey = await pathOf("pathof", "m.customer.email");
      expect(tableOf([], [{ accessorKey }]).getAllColumns()).toMatchObject([{ id: "customer_email" }]);
    });
  });

  describe("joined", () => {
    const dotted = (prefix, path) => (path.startsWith("[") ? prefix + path : `${prefix}.${path}`);

    test.each([
      ["pathof", (prefix, path) => `${prefix}.${path}`],
      ["pathof.bracket", dotted],
      ["pathof.quoted", dotted],
      ["pathof.pointer", (prefix, path) => `${prefix}${path}`],
      ["pathof.keys", (prefix, path) => [...prefix, ...path]],
    ])("two paths of %s are the whole path", async (callee, join) => {
      const whole = await pathOf(callee, "m.lines[0].qty");
      expect(join(await pathOf(callee, "m.lines"), await pathOf(callee, "m[0].qty"))).toEqual(whole);
      expect(join(await pathOf(callee, "m.lines[0]"), await pathOf(callee, "m.qty"))).toEqual(whole);
    });
  });
}
