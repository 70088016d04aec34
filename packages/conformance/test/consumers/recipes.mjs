// The code of docs/libraries.md, so that the tests run what the page shows.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { babelPlugin, run } from "../../engines/index.mjs";

const require = createRequire(import.meta.url);
const installed = new Proxy({}, { has: (_, name) => name !== "pathof.macro", get: (_, name) => require(name) });
const page = readFileSync(new URL("../../../../docs/libraries.md", import.meta.url), "utf8");

// The engines compile JSX to calls of `element`.
const JSX = 'import { createElement as element } from "react"; import * as React from "react";';

/** Each section's first block of code, by its heading. */
export const recipes = Object.fromEntries(
  page.split(/^## /m).flatMap(section => {
    const [, extension, code] = /^```(tsx?)\n(.*?)^```/ms.exec(section) ?? [];
    return code ? [[section.slice(0, section.indexOf("\n")), { extension, code }]] : [];
  }),
);

/** The recipe's code with one passage changed. */
export function altered(heading, before, after) {
  const { code } = recipes[heading];
  if (!code.includes(before)) throw new Error(`the recipe for ${heading} does not contain ${before}`);
  return code.replace(before, () => after);
}

export async function exportsOf(heading, source = recipes[heading].code) {
  const { code, errors } = await babelPlugin.compile(source, `recipe.${recipes[heading].extension}`);
  if (errors) throw new Error(errors[0].message);
  return run(JSX + "\n" + code, installed);
}
