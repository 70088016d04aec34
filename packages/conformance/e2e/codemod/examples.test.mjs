// Each example leaves pathof and comes back, and its bundle must not notice.
import { join } from "node:path";
import { parseSync, Visitor } from "oxc-parser";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { COMMAND } from "../../support/app.mjs";
import { scriptsIn, tracesIn } from "../examples/bundle.mjs";
import { copyExample, sourcesIn } from "../examples/example.mjs";
import { succeed } from "../project/commands.mjs";

// `converted` is how many of the paths stand where a library's types say which model they belong to.
const EXAMPLES = [
  {
    name: "vite-tanstack-form",
    output: "dist",
    roots: /^(?:contact|groups)\b/,
    sample: "groups[*].seats",
    converted: 5,
  },
  {
    name: "babel-formik",
    output: "dist",
    roots: /^(?:dish|ingredients)\b/,
    sample: "ingredients[*].grams",
    converted: 1,
  },
  {
    name: "next-react-hook-form",
    output: ".next/static",
    roots: /^(?:customer|lines)\b/,
    sample: "lines.*.qty",
    converted: 1,
  },
];

/** Each string and template that starts at a root of the model, with `*` for a dynamic key. */
function pathsIn(code, roots) {
  const texts = [];
  // In bracket style the build asks at run time whether a key is a number, and an ejected index is known to be one.
  const hole = ({ type }) => (type === "ConditionalExpression" || type === "CallExpression" ? "[*]" : "*");
  new Visitor({
    Literal: ({ value }) => texts.push(String(value)),
    TemplateLiteral: ({ quasis, expressions }) =>
      texts.push(quasis.map(({ value }, i) => value.cooked + (expressions[i] ? hole(expressions[i]) : "")).join("")),
  }).visit(parseSync("bundle.js", code, { preserveParens: false }).program);
  return texts.filter(text => roots.test(text)).toSorted();
}

describe.each(EXAMPLES)("$name", ({ name, output, roots, sample, converted }) => {
  let app, pathsBefore;

  const codemod = async command =>
    JSON.parse(await succeed(app.folder, [process.execPath, COMMAND, command, "--force", "--json"]));
  const importers = () => Object.values(sourcesIn(app.folder)).filter(text => text.includes('from "pathof.macro"'));

  async function build() {
    const { status, output: log } = await app.run("build");
    if (status !== 0) throw new Error(log);
    return scriptsIn(join(app.folder, output));
  }

  beforeAll(async () => {
    app = copyExample(name);
    pathsBefore = pathsIn(await build(), roots);
  });
  afterAll(() => app.remove());

  test("is ejected, and still type-checks", async () => {
    expect(importers()).not.toEqual([]);
    expect(await codemod("eject")).toMatchObject({ left: [], skipped: [] });
    expect(importers()).toEqual([]);
    expect(await app.run("typecheck")).toMatchObject({ status: 0 });
  });

  test("is converted again, and its bundle holds the same paths", async () => {
    const { sites, skipped, setup } = await codemod("convert");
    expect({ skipped, setup }).toEqual({ skipped: [], setup: [] });
    expect(sites).toBeGreaterThanOrEqual(converted);
    const bundle = await build();
    expect(pathsBefore).toContain(sample);
    expect(pathsIn(bundle, roots)).toEqual(pathsBefore);
    expect(tracesIn(bundle)).toEqual([]);
  });
});
