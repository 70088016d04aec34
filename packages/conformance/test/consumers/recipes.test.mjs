// Runs the recipes of docs/libraries.md with their libraries, and works each component as a person would.
import { createRequire } from "node:module";
import { find, updateOne } from "mingo";
import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from "vitest";
import { builtinEnvironments } from "vitest/runtime";
import { needsOwnInstall } from "../../support/doc-examples.mjs";
import { recipes } from "../../support/recipes.mjs";
import { altered, exportsOf } from "./recipes.mjs";

// Only now, since esbuild, which the engines load, refuses jsdom's globals. React must be loaded after it.
const dom = await builtinEnvironments.jsdom.setup(globalThis, { jsdom: {} });

// The recipes require their libraries, and an import would be a second copy with contexts of its own.
const require = createRequire(import.meta.url);
const { act, cleanup, fireEvent, render, renderHook, screen, waitFor } = require("@testing-library/react");
const { createElement: h } = require("react");
const scheduler = createRequire(require.resolve("react-dom"))("scheduler");
afterEach(cleanup);
afterAll(async () => {
  // Work that React has put off reads `window`.
  await new Promise(idle => scheduler.unstable_scheduleCallback(scheduler.unstable_IdlePriority, idle));
  await dom.teardown(globalThis);
});

const type = (input, value) => fireEvent.change(input, { target: { value } });
const inputs = label => screen.getAllByLabelText(label);
const valuesOf = elements => elements.map(({ value }) => value);
const textsOf = selector => [...document.querySelectorAll(selector)].map(({ textContent }) => textContent);

/** Renders a form, and gives a function that presses Save and resolves to what was saved. */
function renderForm(Form, order) {
  let save;
  const saved = new Promise(resolve => (save = resolve));
  render(h(Form, { order, save }));
  return () => {
    fireEvent.click(screen.getByText("Save"));
    return waitFor(() => saved, { timeout: 60_000 });
  };
}

const orders = ["b", "c", "a"].map((name, id) => ({ id, customer: { email: `${name}@example.com` } }));
const sorted = ["a@example.com", "b@example.com", "c@example.com"];

async function editAddresses({ OrderForm }) {
  const [billing, first, second] = ["Oslo", "Bergen", "Bodø"].map(city => ({ street: "Storgata", city }));
  const save = renderForm(OrderForm, { billing, parcels: [{ to: first }, { to: second }] });
  expect(valuesOf(inputs("City"))).toEqual(["Oslo", "Bergen", "Bodø"]);
  type(inputs("Street")[0], "Torggata");
  type(inputs("City")[2], "Alta");
  expect(await save()).toEqual({
    billing: { street: "Torggata", city: "Oslo" },
    parcels: [{ to: first }, { to: { street: "Storgata", city: "Alta" } }],
  });
}

const checks = {
  async "React Hook Form"({ OrderForm }) {
    const save = renderForm(OrderForm, { customer: { email: "" }, lines: [{ qty: 1 }, { qty: 2 }] });
    type(screen.getByLabelText("Email"), "desk@example.com");
    type(inputs("Quantity")[1], "5");
    expect(await save()).toEqual({ customer: { email: "desk@example.com" }, lines: [{ qty: 1 }, { qty: 5 }] });
  },

  "TanStack Form"({ Quantities }) {
    render(h(Quantities, { order: { lines: [{ qty: 1 }, { qty: 2 }] } }));
    type(document.querySelectorAll("input")[1], "5");
    expect(valuesOf([...document.querySelectorAll("input")])).toEqual(["1", "5"]);
  },

  Formik({ Quantity }) {
    const lines = [undefined, { qty: "Sold out." }];
    const form = {
      initialValues: { lines: [{ qty: 1 }, { qty: 2 }] },
      initialErrors: { lines },
      initialTouched: { lines: [undefined, { qty: true }] },
    };
    render(h(require("formik").Formik, form, h(Quantity, { row: 1 })));
    expect(valuesOf(inputs(/Quantity\s+Sold out\./))).toEqual(["2"]);
  },

  async Mantine({ Products }) {
    const save = renderForm(Products, { lines: [{ sku: "pen" }, { sku: "ink" }] });
    expect(valuesOf(inputs("Product"))).toEqual(["pen", "ink"]);
    type(inputs("Product")[1], "pad");
    expect(await save()).toEqual({ lines: [{ sku: "pen" }, { sku: "pad" }] });
  },

  Conform({ soldOut }) {
    const { FormProvider, getInputProps, parse, useField, useForm } = require("@conform-to/react");
    function Quantity({ row }) {
      const [qty] = useField(`lines[${row}].qty`);
      return h("label", null, "Quantity", h("input", getInputProps(qty, { type: "number" })), qty.errors);
    }
    function Form({ lastResult }) {
      const [form] = useForm({ lastResult, defaultValue: { lines: [{ qty: 1 }, { qty: 2 }] } });
      const rows = [0, 1].map(row => h(Quantity, { key: row, row }));
      return h(FormProvider, { context: form.context }, h("form", { id: form.id }, rows));
    }
    const { rerender } = render(h(Form));
    type(inputs(/Quantity/)[1], "5");

    const submission = parse(new FormData(document.forms[0]), { resolve: value => ({ value }) });
    expect(submission.value).toEqual({ lines: [{ qty: "1" }, { qty: "5" }] });
    rerender(h(Form, { lastResult: soldOut(submission, 1) }));
    expect(textsOf("label").map(text => text.includes("Sold out."))).toEqual([false, true]);
  },

  async "Ant Design"({ OrderForm }) {
    // jsdom has no layout, and Ant Design's grid asks about the screen's width.
    vi.stubGlobal("matchMedia", () => Object.assign(new EventTarget(), { matches: false }));
    const save = renderForm(OrderForm, { note: "", customer: { email: "" }, lines: [{ sku: "pen" }, { sku: "ink" }] });
    expect(valuesOf(inputs("Product"))).toEqual(["pen", "ink"]);
    type(screen.getByLabelText("Note"), "Fragile");
    type(screen.getByLabelText("Email"), "desk@example.com");
    type(inputs("Product")[1], "pad");
    expect(await save()).toEqual({
      note: "Fragile",
      customer: { email: "desk@example.com" },
      lines: [{ sku: "pen" }, { sku: "pad" }],
    });
  },

  "TanStack Table"({ Customers }) {
    render(h(Customers, { orders }));
    expect(textsOf("p")).toEqual(sorted);
  },

  "MUI X Data Grid"({ Customers }) {
    render(h(Customers, { orders }));
    expect(textsOf('[role=gridcell][data-field="customer.email"]')).toEqual(sorted);
  },

  "With React Hook Form": editAddresses,
  "With Formik": editAddresses,
};

const components = Object.keys(recipes).filter(
  heading => recipes[heading].extension === "tsx" && !needsOwnInstall(recipes[heading]),
);

test.each(components)("the recipe works: %s", async heading => {
  expect.hasAssertions();
  await checks[heading](await exportsOf(heading));
});

test("yup's schema gives a Formik form its errors, by a key, a `ref` and a `when`", async () => {
  const { useSignup } = await exportsOf("yup");
  const valid = { password: "a", repeat: "a", ships: false, city: "" };
  const { result } = renderHook(() => useSignup(valid, () => {}));
  const errorsOf = change => act(() => result.current.validateForm({ ...valid, ...change }));

  expect(await errorsOf({})).toEqual({});
  expect(await errorsOf({ password: "", repeat: "" })).toEqual({ password: "password is a required field" });
  expect(await errorsOf({ repeat: "b" })).toEqual({ repeat: "The passwords differ." });
  expect(await errorsOf({ ships: true })).toEqual({ city: "Enter a city." });
});

test("TanStack Table does not sort by the path of a column that has only an accessorKey", async () => {
  const byKey = altered("TanStack Table", "order => email.get(order), { id: email.path,", "email.path, {");
  const { Customers } = await exportsOf("TanStack Table", byKey.replace("(email.path)}", '("customer_email")}'));
  vi.spyOn(console, "warn").mockImplementation(() => {});
  render(h(Customers, { orders }));
  expect(textsOf("p")).toEqual(orders.map(({ customer }) => customer.email));
});

test("MUI's grid shows empty cells for a nested path with no valueGetter", async () => {
  const bare = altered("MUI X Data Grid", ", valueGetter: (_, order) => email.get(order)", "");
  const { Customers } = await exportsOf("MUI X Data Grid", bare);
  render(h(Customers, { orders }));
  expect(textsOf('[role=gridcell][data-field="customer.email"]')).toEqual(["", "", ""]);
});

// mingo is MongoDB's query language over arrays in memory. No server runs here.
describe("MongoDB", () => {
  const line = (sku, qty) => ({ sku, qty });
  const stored = () => [
    { id: 1, customer: { email: "desk@example.com" }, lines: [line("ink", 1)] },
    { id: 2, customer: { email: "shop@example.com" }, lines: [line("pad", 1), line("pen", 2)] },
  ];

  const found = filter =>
    find(stored(), filter)
      .all()
      .map(({ id }) => id);

  function quantitiesAfter(filter, update) {
    const updated = stored();
    updateOne(updated, filter, update);
    return updated.map(({ lines }) => lines.map(({ qty }) => qty));
  }

  let recipe;
  beforeAll(async () => {
    recipe = await exportsOf("MongoDB");
  });

  test("a path filters by a nested member", () => {
    expect(found(recipe.fromDesk)).toEqual([1]);
  });

  test("two joined paths filter by any element", () => {
    expect(found(recipe.withPens)).toEqual([2]);
  });

  test("a path with an index updates that element", () => {
    expect(quantitiesAfter(recipe.withPens, recipe.firstToTen)).toEqual([[1], [10, 2]]);
  });

  test("paths joined by $ update the element that matched, and by $[] every element", async () => {
    expect(quantitiesAfter(recipe.withPens, recipe.oneMore)).toEqual([[1], [1, 3]]);
    const { oneMore } = await exportsOf("MongoDB", altered("MongoDB", ".$.", ".$[]."));
    expect(quantitiesAfter(recipe.withPens, oneMore)).toEqual([[1], [2, 3]]);
  });
});
