import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { openPage } from "./browser.mjs";
import { missingPaths, scriptsIn, tracesIn } from "./bundle.mjs";
import { copyExample } from "./example.mjs";
import { expectErrors, expectInputs, fill, press, submitted } from "./form.mjs";
import { serveFolder } from "./static-server.mjs";

function copyForOneTest() {
  const app = copyExample("babel-formik");
  onTestFinished(() => app.remove());
  return app;
}

describe("the webpack build with the Babel macro", () => {
  let app;

  beforeAll(async () => {
    app = copyExample("babel-formik");
    const { status, output } = await app.run("build");
    if (status !== 0) throw new Error(output);
  });
  afterAll(() => app.remove());

  test("holds the paths", () => {
    const paths = ["dish.title", "dish.servings", "ingredients*.name", "ingredients*.grams"];
    expect(missingPaths(scriptsIn(app.folder, "dist"), paths)).toEqual([]);
  });

  test("holds no trace of the macro or of Babel", () => {
    expect(tracesIn(scriptsIn(app.folder, "dist"))).toEqual([]);
  });

  test("shows errors at their fields, then saves the recipe", async () => {
    const page = await openPage(await serveFolder(join(app.folder, "dist")));
    await press(page, "Add ingredient");
    await press(page, "Add ingredient");
    await fill(page, { Servings: "2", "Ingredient 2": "Sugar", "Ingredient 3": "Water", "Grams 3": "" });
    await press(page, "Save recipe");
    await expectErrors(page, { Title: "Enter a title.", "Grams 3": "Enter a weight." });

    await fill(page, { Title: "Flatbread" });
    await press(page, "Remove ingredient 2");
    await expectInputs(page, {
      Title: ["dish.title", "Flatbread"],
      Servings: ["dish.servings", "2"],
      "Ingredient 1": ["ingredients[0].name", "Flour"],
      "Grams 1": ["ingredients[0].grams", "500"],
      "Ingredient 2": ["ingredients[1].name", "Water"],
      "Grams 2": ["ingredients[1].grams", ""],
    });
    await expectErrors(page, { "Grams 2": "Enter a weight." });

    await fill(page, { "Grams 2": "320" });
    await expectErrors(page, {});
    await press(page, "Save recipe");
    expect(await submitted(page)).toEqual({
      dish: { title: "Flatbread", servings: 2 },
      ingredients: [
        { name: "Flour", grams: 500 },
        { name: "Water", grams: 320 },
      ],
    });
  });
});

test("a bad selector fails the webpack build with our message", async () => {
  const app = copyForOneTest();
  app.edit("src/recipe-form.tsx", "r => r.dish.title", "r => r.dish.title.trim()");

  const { status, output } = await app.run("build");
  expect(output).toMatch(/pathof: a path cannot hold a call\..*\[PO303\]/);
  expect(output).toContain("recipe-form.tsx");
  expect(status).toBe(1);
});

test("the webpack dev server serves the form", async () => {
  const page = await openPage(await copyForOneTest().serve("dev", "--port", "0"));
  expect(await page.getByLabel("Grams 1").getAttribute("name")).toBe("ingredients[0].grams");
});
