// eject, on real files with planted calls: what it writes is the file with the results in their place.
import { transformSync } from "esbuild";
import { parseSync } from "oxc-parser";
import { expect, test } from "vitest";
import { App, tsconfig } from "../../support/app.mjs";
import { realFiles } from "./files.mjs";
import { plant } from "./plant.mjs";

/** The program without its layout. Every import stays, so that none can be lost unseen. */
function compiled(text, filename) {
  const compilerOptions = { verbatimModuleSyntax: true, experimentalDecorators: true };
  const loader = /tsx?$/.exec(filename)?.[0] ?? "jsx";
  const options = { loader, tsconfigRaw: { compilerOptions }, minifyWhitespace: true, legalComments: "none" };
  // An empty block keeps a string from becoming a directive, and an empty export keeps the file a module.
  return transformSync(text, options).code.replaceAll(/export\{\};?|(?<=^|[;{}\n])(?:;|\{\})+/g, "");
}

/** Less those for one line, since a planted statement may have come between such a comment and its line. */
function commentsIn(text, filename) {
  const forOneLine =
    /^[\s*]*(?:@ts-(?:ignore|expect)|\w+-disable-next-line|\w+[ -]ignore|[#@]__|@(?:type|param|internal)\b)/;
  return parseSync(filename, text).comments.flatMap(({ value }) => (forOneLine.test(value) ? [] : value));
}

test("eject changes nothing but the calls, and keeps every comment", ({ onTestFinished }) => {
  const everyFourth = realFiles().filter((_, i) => i % 4 === 0);
  const files = everyFourth.flatMap((file, i) => {
    const planted = plant(file);
    return planted ? { ...planted, path: file.path, name: `${i}-${planted.filename}` } : [];
  });
  const app = new App({
    "tsconfig.json": tsconfig({ allowJs: true, noCheck: true, noResolve: true, verbatimModuleSyntax: true }),
    ...Object.fromEntries(files.map(({ name, withCall }) => [name, withCall])),
  });
  onTestFinished(() => app.remove());
  const { skipped } = app.report("eject", "--force");

  let compared = 0;
  for (const { name, path, withResult } of files) {
    let expected;
    try {
      expected = compiled(withResult, name);
    } catch {
      // A file that is no program on its own says nothing about us.
      continue;
    }
    const skip = skipped.find(({ file }) => file === name);
    if (skip?.reason === "syntax" && skip.detail.startsWith("line ")) continue;
    compared++;
    expect.soft(skip, path).toBeUndefined();
    expect.soft(compiled(app.read(name), name), path).toBe(expected);
    expect.soft(commentsIn(app.read(name), name), path).toEqual(commentsIn(withResult, name));
  }
  expect(compared).toBeGreaterThanOrEqual(500);
});
