import * as fc from "fast-check";
import { check, format } from "prettier";
import { describe, expect, test } from "vitest";
import { code } from "../../../conformance/support/app.mjs";
import { formatEditedLines } from "../../src/format/edited-lines";

const OPTIONS = { parser: "typescript", printWidth: 50 };
const prettier = text => format(text, OPTIONS);

/** As a plugin does that takes an import's comments along. */
async function sorting(text) {
  const imports = text.match(/^(?:\/\/.*\n)*import .*\n/gm);
  const sorted = imports.toSorted((a, b) => a.split("from")[1].localeCompare(b.split("from")[1]));
  return prettier(sorted.join("") + imports.reduce((rest, each) => rest.replace(each, ""), text));
}

const edit = text => text.replaceAll('"SITE"', "at(o => o.customer.address)");

async function formatted(before, after = edit(before), formatter = prettier) {
  const run = drafts => Promise.all(drafts.map(({ text }) => formatter(text)));
  const [outcome] = await formatEditedLines([{ fileName: "a.tsx", before, after }], run);
  return outcome;
}

const LONG = 'setValue("SITE", null, { dirty: true });';
const BROKEN = "setValue(\n  at((o) => o.customer.address),\n  null,\n  { dirty: true },\n);";

test("a file that was formatted still is, also where the edit moves other lines", async () => {
  const before = 'watch("SITE", () => {\n  one();\n\n  two();\n});\n';
  expect(await formatted(before)).toEqual({ text: await prettier(edit(before)), unformatted: [] });
});

test("a formatter that needs two passes gets them", async () => {
  const { text } = await formatted("a\n", "a\nb\n", async each => each.replace("c", "d").replace("b", "c"));
  expect(text).toBe("a\nd\n");
});

test("the formatter runs a few times, however many the files", async () => {
  const before = `odd( 1 );\n\n${LONG}\n`;
  const files = Array.from({ length: 20 }, (_, i) => ({ fileName: `${i}.ts`, before, after: edit(before) }));
  const sizes = [];
  await formatEditedLines(files, drafts => {
    sizes.push(drafts.length);
    return Promise.all(drafts.map(({ text }) => prettier(text)));
  });
  expect(sizes).toEqual([20, 20, 20, 20]);
});

describe("in a file that was not formatted", () => {
  test("only the edited lines are, even right beside the others", async () => {
    expect(await formatted(`odd( 1 );\n${LONG}\nodd( 2 );\n`)).toEqual({
      text: `odd( 1 );\n${BROKEN}\nodd( 2 );\n`,
      unformatted: [],
    });
  });

  test("line ends stay, and so does the lack of a last one", async () => {
    const { text } = await formatted(`odd( 1 );\r\nmixed();\n\r\n${LONG}`);
    expect(text).toBe(`odd( 1 );\r\nmixed();\n\r\n${BROKEN.replaceAll("\n", "\r\n")}`);
  });

  test("a line that is moved or indented keeps its own line end", async () => {
    const before = 'import a from "a";\nimport z from "z";\r\n\nwatch("SITE", () => {\n  one();\r\n  two();\n});\n';
    const added = 'import b from "b";\nimport c from "c";\n';
    const { text } = await formatted(before, edit(before).replace("\r\n", `\r\n${added}`), sorting);
    expect(text).toContain(`${added}import z`);
    expect(text.match(/.*(?=\r\n)/g).filter(Boolean)).toEqual(['import z from "z";', "    one();"]);
  });

  test("a line is not indented apart from its neighbours", async () => {
    const before = `if (a) {\n    one();\n    ${LONG}\n}\n`;
    expect(await formatted(before)).toEqual({ text: edit(before), unformatted: [2] });
  });

  test("a new import is sorted in among imports that were sorted", async () => {
    const before = 'import a from "a";\nimport z from "z";\n\nodd( 1 );\n';
    const { text } = await formatted(before, `import p from 'p';\n${before}`, sorting);
    expect(text).toBe(before.replace("import z", 'import p from "p";\nimport z'));
  });

  test("among others it stays where it is", async () => {
    const before = `import z from "z";\nimport a from "a";\n\n${LONG}\n`;
    const { text } = await formatted(before, `import p from "p";\n${edit(before)}`, sorting);
    expect(text).toBe(`import p from "p";\n${before.replace(LONG, BROKEN)}`);
  });
});

describe("a directive", () => {
  test.each([
    `// @ts-expect-error\n${LONG}`,
    `// @ts-expect-error\n// The library's types allow no null.\n\n${LONG}`,
    `/* @ts-ignore */\n${LONG}`,
    `/* eslint-disable-next-line one,\n   two */\n${LONG}`,
    `// oxlint-disable-next-line\n${LONG}`,
    `// biome-ignore lint/style: why\n${LONG}`,
    `${LONG} // eslint-disable-line`,
    `${LONG} /* oxlint-disable-line */`,
  ])("keeps its line whole, which is named, and no other: %j", async guarded => {
    const { text, unformatted } = await formatted(`${LONG}\n${guarded}\n${LONG}\n`);
    expect(text).toBe(`${BROKEN}\n${edit(guarded)}\n${BROKEN}\n`);
    expect(unformatted.map(line => text.split("\n")[line])).toEqual([expect.stringContaining(edit(LONG))]);
  });

  test("does so among JSX's children", async () => {
    const before = code`
      <p>
        {/* @ts-expect-error */}
        <Field name={"SITE"} label={null} />
      </p>;
    `;
    const tsx = text => format(text, { ...OPTIONS, filepath: "a.tsx" });
    expect(await formatted(before, edit(before), tsx)).toMatchObject({ text: edit(before), unformatted: [2] });
  });

  test("lets its line be formatted if that stays one line", async () => {
    const { text, unformatted } = await formatted('// eslint-disable-next-line\nwatch("SITE");\n');
    expect([await check(text, OPTIONS), unformatted]).toEqual([true, []]);
  });

  test("lets the lines below its own be joined to it", async () => {
    const { text } = await formatted(
      `// @ts-ignore\n${BROKEN}\n`,
      `// @ts-ignore\n${BROKEN.replace(/at.*\)/, '"SITE"')}\n`,
    );
    expect(text).toBe(`// @ts-ignore\n${LONG}\n`);
  });

  test("of the whole file stays above a sorted import", async () => {
    const before = `// @ts-nocheck\nimport z from "z";\n\n${LONG}\n`;
    const after = edit(before).replace("\n\n", '\nimport p from "p";\n\n');
    const { text } = await formatted(before, after, sorting);
    expect(text).toBe(`// @ts-nocheck\nimport z from "z";\nimport p from "p";\n\n${BROKEN}\n`);
  });
});

test("whatever the mix of lines, the program, the untidy lines and the guarded ones stay", async () => {
  const KEPT = ["odd( 1 );", "const odd = [1,\n2];", `// @ts-expect-error\n${LONG}`, `${LONG} // eslint-disable-line`];
  const OTHERS = [LONG, "", "tidy();", 'watch("SITE", () => {\n  one();\n});'];
  const statements = fc.array(fc.constantFrom(...KEPT, ...OTHERS), { minLength: 1, maxLength: 8 });
  const property = fc.asyncProperty(statements, async chosen => {
    const before = `first();\n${chosen.join("\n")}\nlast();\n`;
    const { text } = await formatted(before);
    expect(await prettier(text)).toBe(await prettier(edit(before)));
    for (const kept of KEPT.map(edit)) expect(text.split(kept).length).toBe(edit(before).split(kept).length);
  });
  await fc.assert(property, { seed: 1, numRuns: 40 });
});
