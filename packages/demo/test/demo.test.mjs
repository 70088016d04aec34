import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";

const root = join(import.meta.dirname, "../../..");
const read = file => readFileSync(join(root, file), "utf8");

let form, output, picture;

// Both scripts in one process, where they share one run of `convert`.
beforeAll(() => {
  form = read("packages/demo/form/order-form.tsx");
  const start = /node (\S+)$/.exec(JSON.parse(read("package.json")).scripts.start)[1];
  const args = ["--import", `./${start}`, "packages/demo/dist/picture.js"];
  [output, picture] = execFileSync(process.execPath, args, { cwd: root, encoding: "utf8" }).split(/^(?=<svg)/m);
});

/** Each line that has carets under it, with the text above them in brackets. */
function marked(pane) {
  const lines = pane.split("\n");
  return lines.flatMap((line, row) => {
    const [, indent, carets] = /^( *)(\^+) *$/.exec(line) ?? [];
    if (!carets) return [];
    return lines[row - 1].replace(new RegExp(`^(.{${indent.length}})(.{${carets.length}})`), "$1[$2]").trim();
  });
}

test("`npm start` converts a form, shows what Rename reaches before and after, and builds it back into strings", () => {
  const [before, after, ...builds] = output
    .trim()
    .split(/\n{2,}/)
    .flatMap(table => [0, 1].map(side => table.replace(/^(.*?) │ ?(.*)$/gm, `$${side + 1}`)));

  expect(before).toContain("reaches 1 of 3 places");
  expect(marked(before)).toEqual(["[email]: string;"]);
  expect(after).toContain("reaches 3 of 3 places");
  expect(marked(after)).toEqual([
    "[email]: string;",
    "const check = () => trigger(at.[email]);",
    "<input {...register(at.[email])} />",
  ]);

  expect(after).toContain("register(at(o => o.lines[i].qty))");

  expect(builds).toHaveLength(2);
  for (const build of builds) {
    expect(build.match(/(?:trigger|register)\(.*?\)/g)).toEqual(form.match(/(?:trigger|register)\(.*?\)/g));
    expect(build).not.toContain("pathof");
  }
  expect(read("packages/demo/form/order-form.tsx")).toBe(form);
});

test("the README's picture is what the language service gives today", () => {
  expect(picture.match(/(?<=>)(?:Rename|Go to) [^<]+/g)).toEqual([
    "Rename email to inbox: 1 place changed, 2 errors left",
    "Go to Definition on qty: nothing found",
    "Rename email to inbox: 3 places changed, 0 errors left",
    "Go to Definition on qty: line 6",
  ]);
  expect(read("docs/rename.svg"), "draw it again with `npx pnpm --filter @pathof/demo picture`").toBe(picture);
});
