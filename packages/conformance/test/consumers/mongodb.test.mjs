// mingo is MongoDB's query language over arrays in memory. No server runs here.
import { find, updateOne } from "mingo";
import { beforeAll, expect, test } from "vitest";
import { altered, exportsOf } from "./recipes.mjs";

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
  const orders = stored();
  updateOne(orders, filter, update);
  return orders.map(({ lines }) => lines.map(({ qty }) => qty));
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
