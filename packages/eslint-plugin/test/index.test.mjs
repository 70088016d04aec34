import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { newest, parser, plugin } from "../../conformance/support/linters.mjs";

const { configs, rules } = plugin;

const lint = (...more) =>
  newest.linter.verify(
    'import { pathof } from "pathof.macro"; pathof(o => o.save());',
    [{ files: ["**/*.mts"], languageOptions: { parser } }, ...more],
    "vite.config.mts",
  );

test.each(Object.entries(rules))(
  "%s links to its section, and stops without types only if it needs them",
  (id, { meta }) => {
    const url = new URL(meta.docs.url);
    expect(readFileSync(url, "utf8").split(/\r?\n/)).toContain(`## ${url.hash.slice(1)}`);
    expect(meta.docs).toMatchObject({ description: expect.any(String), recommended: "recommended" });
    let needsTypes = false;
    try {
      lint({ plugins: { pathof: plugin }, rules: { [`pathof/${id}`]: "error" } });
    } catch (error) {
      needsTypes = error.message.includes("needs types");
    }
    // known-path passes over such a file, which its own tests show.
    const stops = meta.docs.requiresTypeChecking && id !== "known-path";
    expect([url.hash, needsTypes]).toEqual([`#${id}`, stops]);
  },
);

test("disableTypeChecked leaves `valid` on, for a file that has no types", () => {
  const messages = lint(configs.recommendedTypeChecked, configs.disableTypeChecked);
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(["pathof/valid"]);
});
