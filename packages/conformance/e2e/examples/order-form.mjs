// The form of the Next.js example, which must behave alike however it is compiled and served.
import { expect } from "vitest";
import { openPage } from "./browser.mjs";
import { expectErrors, expectInputs, fill, press, submitted } from "./form.mjs";

/** React Hook Form fills in the inputs as it hydrates, and until then no button works. */
export async function openOrderForm(address) {
  const page = await openPage(address);
  await page.waitForFunction(() => [...document.querySelectorAll("input")].some(input => input.value !== ""));
  return page;
}

/** Makes mistakes that the schema finds and ones that the server finds, then corrects them. */
export async function expectOrderToBePlaced(page) {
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
}
