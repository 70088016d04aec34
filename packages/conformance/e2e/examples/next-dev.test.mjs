// In development the React Compiler also names functions, so the Wasm plugin meets other code than in a build.
import { readFileSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { openPage } from "./browser.mjs";
import { copyExample } from "./example.mjs";
import { expectText, fill, PATIENCE, press } from "./form.mjs";
import { expectOrderToBePlaced, openOrderForm } from "./order-form.mjs";

const fixture = name => readFileSync(new URL(`next-dev/${name}`, import.meta.url), "utf8");
const codesIn = log => log.match(/\[PO\d+\]/g) ?? [];

/** The example is set up with the Wasm plugin. */
function switchToWithPathof(app) {
  app.install("unplugin-pathof");
  app.edit("next.config.ts", 'swcPlugins: [["swc-plugin-pathof", {}]],', "");
  app.edit("next.config.ts", "import type", 'import { withPathof } from "unplugin-pathof/next";\nimport type');
  app.edit("next.config.ts", "export default nextConfig", "export default withPathof(nextConfig)");
}

function copyWithReactCompiler() {
  const app = copyExample("next-react-hook-form");
  app.install("babel-plugin-react-compiler");
  app.edit(
    "next.config.ts",
    "experimental: {",
    "reactCompiler: true, experimental: { turbopackFileSystemCacheForDev: false,",
  );
  app.write("app/line-picker.tsx", fixture("line-picker.tsx"));
  app.edit("app/order-form.tsx", "import { Input }", 'import { LinePicker } from "./line-picker";\nimport { Input }');
  app.edit("app/order-form.tsx", "</form>", "<LinePicker /></form>");
  app.write("app/letter-case/page.tsx", fixture("letter-case.tsx"));
  return app;
}

/** Gives the address once the server has compiled its page, which can take longer than a browser waits. */
async function compiled(address) {
  const response = await fetch(address);
  expect(response.status, await response.text()).toBe(200);
  return address;
}

/** The components around an element that have the cache which only the React Compiler's output asks for. */
function memoizedAround(locator) {
  return locator.evaluate(element => {
    const names = [];
    const key = Object.keys(element).find(name => name.startsWith("__reactFiber$"));
    for (let fiber = element[key]; fiber; fiber = fiber.return)
      if (fiber.updateQueue?.memoCache) names.push(fiber.type.name);
    return names;
  });
}

/** Serves a copy of the example for the tests of the current suite, and declares those that hold on every route. */
function testDevServer(bundler, setUp) {
  const server = {};

  beforeAll(async () => {
    server.app = copyWithReactCompiler();
    setUp?.(server.app);
    server.address = await compiled(await server.app.serve("dev", `--${bundler}`, "--port", "0"));
  });
  afterAll(() => server.app.remove());

  test("follows a key from state, with no warning", async () => {
    const page = await openOrderForm(server.address);
    const picked = page.getByTestId("picked");
    expect(await memoizedAround(picked)).toEqual(expect.arrayContaining(["LinePicker", "OrderForm"]));
    await expectText(picked, "lines.0.qty is 1");

    await press(page, "Add line");
    await fill(page, { "Quantity 2": "7" });
    await press(page, "Next line");
    await expectText(picked, "lines.1.qty is 7");
    expect(codesIn(server.app.log())).toEqual([]);
  });

  test("shows errors at their fields, then places the order", async () => {
    await expectOrderToBePlaced(await openOrderForm(server.address));
  });

  return server;
}

describe("next dev with the React Compiler", () => {
  describe("Turbopack, through the Wasm plugin", () => {
    const server = testDevServer("turbopack");

    // Last, since the log keeps the warning. With webpack, Next.js prints none of a plugin's warnings.
    test("warns that the compiler may have folded a key under { case }", async () => {
      await compiled(`${server.address}/letter-case`);
      await expect.poll(server.app.log, PATIENCE).toMatch(/letter-case\/page\.tsx:\d+:\d+\s+Warning: .*\[PO903\]/);
    });
  });

  describe("Turbopack, through withPathof", () => {
    const server = testDevServer("turbopack", switchToWithPathof);

    test("leaves a constant key dynamic, with no warning", async () => {
      const path = (await openPage(await compiled(`${server.address}/letter-case`))).getByTestId("path");
      await expectText(path, "order_notes.giftWrap");
      expect(await memoizedAround(path)).toContain("LetterCase");
      expect(codesIn(server.app.log())).toEqual([]);
    });
  });

  describe("webpack, through the Wasm plugin", () => {
    testDevServer("webpack");
  });

  describe("webpack, through withPathof", () => {
    testDevServer("webpack", switchToWithPathof);
  });
});
