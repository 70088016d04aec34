// Compiles a recipe and loads it with its libraries.
import { createRequire } from "node:module";
import { babelPlugin, run } from "../../engines/index.mjs";
import { recipes } from "../../support/recipes.mjs";

const require = createRequire(import.meta.url);
const installed = new Proxy({}, { has: (_, name) => name !== "pathof.macro", get: (_, name) => require(name) });

// The engines compile JSX to calls of `element`.
const JSX = 'import { createElement as element } from "react"; import * as React from "react";';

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
