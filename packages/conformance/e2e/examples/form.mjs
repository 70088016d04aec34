// Works a form as a person would: by its labels and its buttons.
import { expect } from "vitest";

export const PATIENCE = { timeout: 30_000 };

export async function fill(page, valuesByLabel) {
  for (const [label, value] of Object.entries(valuesByLabel)) await page.getByLabel(label, { exact: true }).fill(value);
}

export async function press(page, name) {
  await page.getByRole("button", { name, exact: true }).click();
}

/** Expects these inputs and no others, each given as `label: [name, value]`. */
export async function expectInputs(page, expected) {
  const read = () =>
    page.$$eval("input", inputs =>
      Object.fromEntries(inputs.map(input => [input.labels[0].textContent, [input.name, input.value]])),
    );
  await expect.poll(read, PATIENCE).toEqual(expected);
}

/** Expects these errors and no others, each given as `label: message`. */
export async function expectErrors(page, expected) {
  const read = () =>
    page.$$eval("input[aria-invalid=true]", inputs =>
      Object.fromEntries(
        inputs.map(input => [
          input.labels[0].textContent,
          document.getElementById(input.getAttribute("aria-describedby")).textContent,
        ]),
      ),
    );
  await expect.poll(read, PATIENCE).toEqual(expected);
}

export async function expectText(locator, expected) {
  await expect.poll(() => locator.textContent(), PATIENCE).toBe(expected);
}

export async function submitted(page) {
  return JSON.parse(await page.getByRole("status").locator("pre").textContent());
}
