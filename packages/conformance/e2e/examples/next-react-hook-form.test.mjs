import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { missingPaths, scriptsIn, tracesIn } from "./bundle.mjs";
import { copyExample, sourcesIn } from "./example.mjs";
import { expectOrderToBePlaced, openOrderForm } from "./order-form.mjs";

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
      const page = await openOrderForm(`${address}/?customer.email=orders@example.com`);
      expect(await page.getByLabel("Email").inputValue()).toBe("orders@example.com");
    });

    test("shows the errors of the schema and of the server at their fields, then places the order", async () => {
      const page = await openOrderForm(address);
      await expectOrderToBePlaced(page);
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
