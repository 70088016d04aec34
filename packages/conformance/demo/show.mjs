// `npm start`: one form, compiled by Babel and by SWC.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { babelEngine } from "../engines/babel.mjs";
import { swcEngine } from "../engines/swc.mjs";

const require = createRequire(import.meta.url);
const source = readFileSync(new URL("form.tsx", import.meta.url), "utf8");

// JSX is left as it is, so that the only change in sight is ours.
const engines = {
  "Babel, with the macro": babelEngine("", [require("babel-plugin-macros")], {
    presets: [require("@babel/preset-typescript")],
  }),
  "SWC, with the Wasm plugin": swcEngine("@swc/core", { jsc: { transform: { react: { runtime: "preserve" } } } }),
};

for (const [title, engine] of Object.entries(engines)) {
  const { code, errors } = await engine.compile(source, "form.tsx");
  if (errors) throw new Error(errors[0].message);
  const [left, right] = [`form.tsx\n\n${source}`, `${title}\n\n${code}`].map(text => text.trimEnd().split("\n"));
  const width = Math.max(...left.map(line => line.length));
  console.log();
  for (let row = 0; row < Math.max(left.length, right.length); row++) {
    console.log(`${(left[row] ?? "").padEnd(width)} │ ${right[row] ?? ""}`.trimEnd());
  }
}
