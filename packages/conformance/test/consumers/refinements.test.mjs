import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { engines, run } from "../../engines/index.mjs";

const require = createRequire(import.meta.url);

test.each([
  ["zod", "shape", "shape.rows.element.shape"],
  ["zod", "_input", "_input.rows[0]?"],
  ["zod/v3", "_input", "_input.rows[0]?"],
])("a schema of %s names its own keys through %s, and reports there", async (from, keys, row) => {
  const source = `
    import { nameof } from "pathof.macro";
    import { z } from "${from}";
    export const s = z
      .object({ password: z.string(), repeat: z.string(), rows: z.array(z.object({ qty: z.number() })) })
      .refine(v => v.password === v.repeat, { path: [nameof(() => s.${keys}.repeat)] })
      .refine(v => v.rows[0].qty > 0, { path: [nameof(() => s.${keys}.rows), 0, nameof(() => s.${row}.qty)] });`;
  for (const engine of engines) {
    const { code } = await engine.compile(source, "schema.ts");
    const { error } = run(code, { [from]: require(from) }).s.safeParse({
      password: "a",
      repeat: "b",
      rows: [{ qty: 0 }],
    });
    expect(
      error.issues.map(({ path }) => path),
      engine.name,
    ).toEqual([["repeat"], ["rows", 0, "qty"]]);
  }
});
