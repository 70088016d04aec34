// The recipes of docs/libraries.md whose libraries are too large to install for `npm test`, worked in Chromium.
import { afterAll, beforeAll, expect, test } from "vitest";
import { needsOwnInstall } from "../../support/doc-examples.mjs";
import { recipes } from "../../support/recipes.mjs";
import { openPage } from "../examples/browser.mjs";
import { serveFolder } from "../examples/static-server.mjs";
import { packed, Project } from "../project/project.mjs";
import { pinned } from "../project/versions.mjs";

const project = new Project();
const headings = Object.keys(recipes).filter(heading => needsOwnInstall(recipes[heading]));
const fileOf = heading => `${heading}.${recipes[heading].extension}`;

/** For each recipe, a page that uses it and keeps in `saved` what the user changes, and how to work that page. */
const uses = {
  "AG Grid": {
    main: `
      import { AllCommunityModule, createGrid } from "ag-grid-community";
      import { columnDefs } from "./AG Grid";
      const rowData = ["b", "c", "a"].map((name, id) => ({ id, customer: { email: name + "@example.com" } }));
      const onCellValueChanged = ({ data }) => (window.saved = data);
      const options = { columnDefs, rowData, onCellValueChanged, domLayout: "autoHeight", ensureDomOrder: true };
      createGrid(document.querySelector("main"), options, { modules: [AllCommunityModule] });`,

    async work(page) {
      const cells = page.getByRole("gridcell");
      await cells.nth(5).waitFor();
      expect(await cells.allTextContents()).toEqual(["2", "a@example.com", "0", "b@example.com", "1", "c@example.com"]);
      await cells.nth(3).dblclick();
      await page.getByRole("textbox").fill("desk@example.com");
      await page.keyboard.press("Enter");
    },
    saved: { id: 0, customer: { email: "desk@example.com" } },
  },

  "react-admin": {
    main: `
      import { AdminContext, Edit } from "react-admin";
      import { createRoot } from "react-dom/client";
      import { OrderForm } from "./react-admin";
      const order = { id: 1, customer: { name: "Front desk", email: "" }, lines: [{ qty: 1 }, { qty: 2 }] };
      const dataProvider = {
        getOne: async () => ({ data: order }),
        update: async (_, { data }) => ({ data: (window.saved = data) }),
      };
      createRoot(document.querySelector("main")).render(
        <AdminContext dataProvider={dataProvider}>
          <Edit resource="orders" id={1} mutationMode="pessimistic"><OrderForm /></Edit>
        </AdminContext>,
      );`,

    async work(page) {
      await page.locator("form").getByText("Front desk").waitFor();
      await page.getByLabel("Quantity").nth(1).fill("5");
      await page.getByLabel("Email").fill("desk@example.com");
      await page.locator("[type=submit]").click();
    },
    saved: { id: 1, customer: { name: "Front desk", email: "desk@example.com" }, lines: [{ qty: 1 }, { qty: 5 }] },
  },
};

beforeAll(async () => {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: "preserve",
    target: "es2022",
    jsx: "react-jsx",
    types: [],
  };
  project.write({
    ...Object.fromEntries(headings.map(heading => [fileOf(heading), recipes[heading].code])),
    "tsconfig.json": { compilerOptions, files: headings.map(fileOf) },
    "dist/index.html": '<!doctype html><meta charset="utf-8"><main></main><script src="main.js"></script>',
    "build.mjs": `import { build } from "esbuild";
      import pathof from "unplugin-pathof/esbuild";
      await build({ entryPoints: ["main.jsx"], bundle: true, jsx: "automatic", outdir: "dist", plugins: [pathof()] });`,
  });
  await project.install({
    ...pinned("ag-grid-community", "react-admin", "react", "react-dom", "@types/react", "esbuild", "typescript"),
    ...packed("pathof.macro", "unplugin-pathof"),
  });
});
afterAll(() => project.remove());

test("the recipes type-check", async () => {
  expect(headings.toSorted()).toEqual(Object.keys(uses));
  expect(await project.run([project.bin("typescript", "tsc")])).toBe("");
});

test.each(headings)("the recipe works: %s", async heading => {
  const { main, work, saved } = uses[heading];
  project.write({ "main.jsx": main });
  await project.run(["build.mjs"]);
  const page = await openPage(await serveFolder(project.path("dist")));
  await work(page);
  expect(await (await page.waitForFunction("window.saved")).jsonValue()).toEqual(saved);
});
