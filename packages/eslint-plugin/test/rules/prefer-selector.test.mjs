import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { afterAll, describe, expect, onTestFinished, test } from "vitest";
import { engines, run } from "../../../conformance/engines/index.mjs";
import { createProject } from "../../../conformance/support/scratch-project.mjs";
import { newest, oldest, withTypes } from "../../../conformance/support/linters.mjs";

const RULE = "pathof/prefer-selector";
const KEYS = Array.from({ length: 100 }, (_, i) => `k${i}`);

const project = createProject({
  "order.ts": `export interface Order { id: number; note: string; customer: { email: string }; lines: { qty: number }[] }
export interface Wide { ${KEYS.map(key => `${key}: string`).join("; ")} }`,
  "globals.d.ts": "interface Ambient { a: { b: string } }",
  "form.ts": "",
});
afterAll(project.remove);

const formOf = (body, model = "Order") => `import type { UseFormReturn } from "react-hook-form";
import type { Order, Wide } from "./order";
export function fill(form: UseFormReturn<${model}>, i: number) {
${body}
}
`;

/** The text is not on disk, as in an editor before it saves. */
async function lint(code, options) {
  const [result] = await withTypes(project.root, {
    ...options,
    rules: { "pathof/known-path": "off", ...options?.rules },
  }).lintText(code, { filePath: project.path("form.ts") });
  return result;
}

/** The paths that the form gets when the file is built and run. */
async function pathsIn(code) {
  const paths = [];
  const record = path => paths.push(path);
  const built = await engines.at(-1).compile(code, "form.ts");
  run(built.code).fill({ register: record, watch: record }, 3);
  return paths;
}

function reported(code, messages) {
  return messages.map(({ ruleId, line, column, endColumn }) => {
    expect(ruleId).toBe(RULE);
    return code.split("\n")[line - 1].slice(column - 1, endColumn - 1);
  });
}

const MIXED = formOf(`  form.register("customer.email");
  form.register(\`lines.\${i}.qty\`);
  form.watch("id");
  // @ts-expect-error
  form.register("customer.emial");
  ((loose: UseFormReturn<any>) => loose.register("id"))(form);
  String("customer.email");`);

describe.each([oldest, newest])("in $name", host => {
  test("it reports the strings that it can fix, and no others", async () => {
    const { messages } = await lint(MIXED, { host });
    expect(reported(MIXED, messages)).toEqual(['"customer.email"', "`lines.${i}.qty`", '"id"']);
  });

  test("its fix leaves nothing to report, and gives the same paths", async () => {
    const { output, messages } = await lint(MIXED, { host, fix: true });
    expect(messages).toEqual([]);
    expect(output).toContain("at(o => o.lines[i].qty)");
    expect(await pathsIn(output)).toEqual(["customer.email", "lines.3.qty", "id", "customer.emial", "id"]);
  });

  test("its fix leaves the strings that a comment exempts, and their comments count as used", async () => {
    const code = formOf(`  form.watch("id"); // eslint-disable-line ${RULE}
  form.watch("note");
  // eslint-disable-next-line no-console, ${RULE} -- a reason, eslint-enable
  form.watch("customer");
  form.watch("note"); // eslint-disable-line no-console -- ${RULE}
  /* eslint-disable */
  form.watch("lines");
  /* eslint-enable ${RULE} */
  form.watch("note");
  // eslint-disable
  form.watch("note");
  /* eslint-disable-next-line
     "${RULE}" */
  form.watch("customer.email"); console.log();`).replaceAll(
      /(?= \/\/ eslint-disable-line no)|(?<="customer"\);)/g,
      " console.log();",
    );
    const options = { host, rules: { "no-console": "error" } };
    const before = await lint(code, options);
    const exempt = reported(
      code,
      before.suppressedMessages.filter(({ ruleId }) => ruleId === RULE),
    );
    expect(exempt).toEqual(['"id"', '"customer"', '"lines"', '"customer.email"']);

    const { output, messages } = await lint(code, { ...options, fix: true });
    expect(messages).toEqual([]);
    expect(output.match(/(?<=watch\()".*?"/g)).toEqual(exempt);
    expect(output.match(/eslint-\w+/g)).toEqual(code.match(/eslint-\w+/g));
  });
});

test("one fix finishes a file of 100 sites, and only the first reports carry it", async () => {
  const code = formOf(KEYS.map(key => `  form.register("${key}");`).join("\n"), "Wide");
  const { messages } = await lint(code);
  expect(messages).toHaveLength(100);
  const { output, messages: left } = await lint(code, { fix: true });
  expect(left).toEqual([]);
  expect(output.match(/at\.k\d+/g)).toHaveLength(100);
  expect(await pathsIn(output)).toEqual(KEYS);
  expect(messages.findLastIndex(({ fix }) => fix)).toBe(9);
  for (const { fix } of messages.slice(0, 10))
    expect(code.slice(0, fix.range[0]) + fix.text + code.slice(fix.range[1])).toBe(output);
});

test("it fixes what its own checker can vouch for, and only suggests the rest", async () => {
  const code = formOf(`  form.register(\`lines.\${i}.qty\`);
  form.register("lines.0.qty");
  const first = form.register("lines.1.qty");
  const row: { at?: number } = { at: i };
  if (row.at !== undefined) form.watch(\`lines.\${row.at}.qty\`);
  void first;`);
  const { output, messages } = await lint(code, { fix: true });
  expect(reported(output, messages)).toEqual(['"lines.1.qty"', "`lines.${row.at}.qty`"]);
  const [{ fix }] = messages[0].suggestions;
  const suggested = output.slice(0, fix.range[0]) + fix.text + output.slice(fix.range[1]);
  expect(suggested).toContain("const first = form.register(at(o => o.lines[1].qty));");
  expect(await pathsIn(suggested)).toEqual(["lines.3.qty", "lines.0.qty", "lines.1.qty", "lines.3.qty"]);
});

test("it takes a schema's path in a file with no form only under `schemas`", async () => {
  const code = `import { z } from "zod";
const base = z.object({ from: z.number() });
export const schema = base.refine(Boolean, { path: ["from"] });
`;
  expect((await lint(code)).messages).toEqual([]);
  const { output } = await lint(code, { fix: true, rules: { [RULE]: ["error", { schemas: true }] } });
  expect(output).toContain("{ path: at.from }");
});

test("it works beside another rule that fixes the same lines", async () => {
  const code = formOf('  let field = form.register("id");\n  let note = form.watch("note");\n  return [field, note];');
  const { output, messages } = await lint(code, { fix: true, rules: { "prefer-const": "error" } });
  expect(messages).toEqual([]);
  expect(output).toContain("const note = form.watch(at.note);");
});

test("it keeps a byte-order mark and Windows line ends, and counts in UTF-16", async () => {
  const code = `\ufeff// 😀\n${formOf('  form.register(/* 😀 */ "id");')}`.replaceAll("\n", "\r\n");
  expect(reported(code, (await lint(code)).messages)).toEqual(['"id"']);
  const { output } = await lint(code, { fix: true });
  expect(output).toMatch(/^\ufeff[^\ufeff]*at\.id/);
  expect(output).not.toMatch(/[^\r]\n/);
});

test("it fixes a file with a shebang, which stays first", async () => {
  const code = `#! /usr/bin/env node\nexport const id = (form: import("react-hook-form").UseFormReturn<Ambient>) => form.watch("a");\n`;
  const { output } = await lint(code, { fix: true });
  expect(output).toMatch(/^#! \/usr\/bin\/env node\nimport \{ pathof \}[^]*watch\(at\.a\)/);
});

test("it uses a selector that the file has bound, and a model that is global", async () => {
  const head = 'import { pathof } from "pathof.macro";\nconst of = pathof<Ambient>();\n';
  const { output } = await lint(head + formOf('  form.watch("a.b");', "Ambient"), { fix: true });
  expect(output).toBe(head + formOf("  form.watch(of(o => o.a.b));", "Ambient"));
});

/** A project in which each file has its own folder's tsconfig.json. */
function projectOf(files) {
  const { root, path, remove } = createProject({});
  onTestFinished(remove);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), typeof content === "string" ? content : JSON.stringify(content));
  }
  return root;
}

const compilerOptions = { strict: true, skipLibCheck: true, module: "preserve", lib: ["es2022"], types: [] };

test("it takes a model from a referenced project that has not been built", async () => {
  const root = projectOf({
    "model/tsconfig.json": { compilerOptions: { ...compilerOptions, composite: true, outDir: "dist" } },
    "model/order.ts": "export interface Order { id: number }\nexport interface Wide {}",
    "app/tsconfig.json": { compilerOptions, references: [{ path: "../model" }] },
    "app/form.ts": formOf('  form.watch("id");').replace("./order", "../model/order"),
  });
  const [{ output }] = await withTypes(root, { fix: true }).lintFiles("app/form.ts");
  expect(await pathsIn(output)).toEqual(["id"]);
  expect(output).toContain("at.id");
});

test("it works with `parserOptions.project`", async () => {
  const { output } = await lint(MIXED, { fix: true, parserOptions: { project: "tsconfig.json" } });
  expect(output).toContain("at(o => o.customer.email)");
});

test("it works where a package is installed twice, which TypeScript reads as one", async () => {
  const copyIn = folder => ({
    [`${folder}/node_modules/twice/package.json`]: { name: "twice", version: "1.0.0" },
    [`${folder}/node_modules/twice/index.d.ts`]: "export interface Order { id: number }\nexport interface Wide {}",
    [`${folder}/order.ts`]: 'export * from "twice";',
  });
  const form = formOf('  form.watch("id");');
  const root = projectOf({ "tsconfig.json": { compilerOptions }, ...copyIn("a"), ...copyIn("b"), "b/form.ts": form });
  const [{ output }] = await withTypes(root, { fix: true }).lintFiles("b/form.ts");
  expect(output).toContain("at.id");
});
