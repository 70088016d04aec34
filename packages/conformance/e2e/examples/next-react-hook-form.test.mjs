import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { openPage } from "./browser.mjs";
import { missingPaths, scriptsIn, tracesIn } from "./bundle.mjs";
import { copyExample, sourcesIn } from "./example.mjs";
import { expectErrors, expectInputs, fill, press, submitted } from "./form.mjs";

describe.each(["turbopack", "webpack"])("Next.js with %s", bundler => {
  describe("the build", () => {
    let app, sources, address;

    beforeAll(async () => {
      app = copyExample("next-react-hook-form");
      sources = sourcesIn(app.folder);
      const { status, output } = await app.run("build", `--${bundler}`);
      if (status !== 0) throw new Error(output);
      address = await app.serve("start", "--port", "0");
    });
    afterAll(() => app.remove());

    /** React Hook Form fills in the inputs as it hydrates, and until then no button works. */
    async function openForm(query = "") {
      const page = await openPage(address + query);
      await page.waitForFunction(() => [...document.querySelectorAll("input")].some(input => input.value !== ""));
      return page;
    }

    test("holds the paths, for the browser and for the server", () => {
      const paths = ["customer.name", "customer.email", "lines.*.product", "lines.*.qty"];
      expect(missingPaths(scriptsIn(app.folder, ".next/static"), paths)).toEqual([]);
      expect(missingPaths(scriptsIn(app.folder, ".next/server"), paths)).toEqual([]);
    });

    test("holds no trace of the macro or of Babel", () => {
      expect(tracesIn(scriptsIn(app.folder, ".next/static"))).toEqual([]);
      expect(tracesIn(scriptsIn(app.folder, ".next/server"))).toEqual([]);
    });

    test("changes no source file and adds none", () => {
      expect(sourcesIn(app.folder)).toEqual(sources);
    });

    test("reads a query parameter by its path in the server component", async () => {
      const page = await openForm("/?customer.email=orders@example.com");
      expect(await page.getByLabel("Email").inputValue()).toBe("orders@example.com");
    });

    test("shows the errors of the schema and of the server at their fields, then places the order", async () => {
      const page = await openForm();
      await press(page, "Add line");
      await press(page, "Add line");
      await fill(page, { Name: "Front desk", Email: "orders", "Product 2": "pencil", "Product 3": "stapler" });
      await fill(page, { "Quantity 3": "0" });
      await press(page, "Place order");
      await expectErrors(page, { Email: "Enter an email address.", "Quantity 3": "Order at least 1." });

      await fill(page, { Email: "orders@example.com", "Quantity 3": "5" });
      await press(page, "Remove line 2");
      await expectInputs(page, {
        Name: ["customer.name", "Front desk"],
        Email: ["customer.email", "orders@example.com"],
        "Product 1": ["lines.0.product", "notebook"],
        "Quantity 1": ["lines.0.qty", "1"],
        "Product 2": ["lines.1.product", "stapler"],
        "Quantity 2": ["lines.1.qty", "5"],
      });

      await fill(page, { "Product 1": "piano" });
      await press(page, "Place order");
      await expectErrors(page, { "Product 1": "We do not sell this.", "Quantity 2": "Only 3 left." });

      await fill(page, { "Product 1": "notebook", "Quantity 2": "3" });
      await expectErrors(page, {});
      await press(page, "Place order");
      expect(await submitted(page)).toEqual({
        customer: { name: "Front desk", email: "orders@example.com" },
        lines: [
          { product: "notebook", qty: 1 },
          { product: "stapler", qty: 3 },
        ],
      });
    });
  });

  test("a bad selector fails the build with our message", async () => {
    const app = copyExample("next-react-hook-form");
    onTestFinished(() => app.remove());
    app.edit("app/order-form.tsx", "o => o.customer.name", "o => o.customer.name.trim()");

    const { status, output } = await app.run("build", `--${bundler}`);
    expect(output).toMatch(/pathof: a path cannot hold a call\..*\[PO303\]/);
    expect(output).toContain("order-form.tsx");
    expect(status).toBe(1);
  });
});
