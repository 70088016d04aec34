import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { openPage } from "./browser.mjs";
import { missingPaths, scriptsIn, tracesIn } from "./bundle.mjs";
import { copyExample } from "./example.mjs";
import { expectErrors, expectInputs, fill, press, submitted } from "./form.mjs";

const FORM = "src/booking-form.tsx";
const PATHS = ["contact.company", "contact.email", "groups*.team", "groups*.seats"];

function copyForOneTest() {
  const app = copyExample("vite-tanstack-form");
  onTestFinished(() => app.remove());
  return app;
}

describe("the Vite build", () => {
  let app;

  beforeAll(async () => {
    app = copyExample("vite-tanstack-form");
    const { status, output } = await app.run("build");
    if (status !== 0) throw new Error(output);
  });
  afterAll(() => app.remove());

  test("holds the paths", () => {
    expect(missingPaths(scriptsIn(app.folder, "dist"), PATHS)).toEqual([]);
  });

  test("holds no trace of the macro or of Babel", () => {
    expect(tracesIn(scriptsIn(app.folder, "dist"))).toEqual([]);
  });

  test("shows the schema's errors at their fields, then books the seats", async () => {
    const page = await openPage(await app.serve("start", "--port", "0"));
    await press(page, "Add group");
    await press(page, "Add group");
    await fill(page, { Company: "Example Ltd", Email: "events", "Team 2": "Sales", "Team 3": "Support" });
    await fill(page, { "Seats 3": "13" });
    await press(page, "Book seats");
    await expectErrors(page, { Email: "Enter an email address.", "Seats 3": "Book at most 12." });

    await fill(page, { Email: "events@example.com" });
    await press(page, "Remove group 2");
    await expectInputs(page, {
      Company: ["contact.company", "Example Ltd"],
      Email: ["contact.email", "events@example.com"],
      "Team 1": ["groups[0].team", "Design"],
      "Seats 1": ["groups[0].seats", "4"],
      "Team 2": ["groups[1].team", "Support"],
      "Seats 2": ["groups[1].seats", "13"],
    });
    await expectErrors(page, { "Seats 2": "Book at most 12." });

    await fill(page, { "Seats 2": "12" });
    await expectErrors(page, {});
    await press(page, "Book seats");
    expect(await submitted(page)).toEqual({
      contact: { company: "Example Ltd", email: "events@example.com" },
      groups: [
        { team: "Design", seats: 4 },
        { team: "Support", seats: 12 },
      ],
    });
  });
});

test("a bad selector fails the Vite build with our message", async () => {
  const app = copyForOneTest();
  app.edit(FORM, "b => b.contact.company", "b => b.contact.company.trim()");

  const { status, output } = await app.run("build");
  expect(output).toMatch(/pathof: a path cannot hold a call\..*\[PO303\]/);
  expect(output).toContain("booking-form.tsx");
  expect(status).toBe(1);
});

test("without the plugin, the Vite build fails and says what to add", async () => {
  const app = copyForOneTest();
  app.edit("vite.config.ts", "pathof(), ", "");

  const { status, output } = await app.run("build");
  expect(output).toContain("not-compiled--add-unplugin-pathof");
  expect(status).toBe(1);
});

test("the Vite dev server swaps in an edited selector, keeps what was typed, and shows a bad one", async () => {
  const app = copyForOneTest();
  const page = await openPage(await app.serve("dev", "--port", "0"));
  const rows = { "Team 1": ["groups[0].team", "Design"], "Seats 1": ["groups[0].seats", "4"] };
  const email = ["contact.email", "events@example.com"];
  await fill(page, { Company: "Example Ltd", Email: "events@example.com" });
  await expectInputs(page, { Company: ["contact.company", "Example Ltd"], Email: email, ...rows });

  app.edit(FORM, "b => b.contact.company", "b => b.groups[0].team");
  await expectInputs(page, { Company: ["groups[0].team", "Design"], Email: email, ...rows });

  app.edit(FORM, "b => b.groups[0].team", "b => b.groups.at(0).team");
  expect(await page.locator("vite-error-overlay .message-body").textContent()).toMatch(/pathof: .*\[PO303\]/);
});
