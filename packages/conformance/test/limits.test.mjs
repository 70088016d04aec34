import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { engines } from "../engines/index.mjs";

const IMPORT = 'import { pathof } from "pathof.macro";\n';
// About as deep as the hosts' own parsers go. The Wasm plugin's own tests take it much further.
const sources = [
  `${IMPORT}pathof(s => s${".a".repeat(600)})`,
  `${IMPORT}pathof(s => ${"[".repeat(200)}s.a${"]".repeat(200)})`,
  `${IMPORT}pathof(s => s["${"k".repeat(1e6)}."])`,
  `${IMPORT}export const r = pathof(s => s.a), deep = ${"1 + ".repeat(500)}1`,
];

const script = `
  import { json } from "node:stream/consumers";
  import { engines } from ${JSON.stringify(new URL("../engines/index.mjs", import.meta.url))};
  const results = [];
  for (const source of await json(process.stdin)) {
    const { errors, code } = await engines[process.argv[1]].compile(source, "case.js");
    results.push(errors?.map(({ message }) => message).join() ?? code.match(/r = ".*?"/)[0]);
  }
  console.log(JSON.stringify(results));`;

test.each(engines.map(({ name }, i) => [name, i]))(
  "%s refuses what is past the limits, under a cap on memory and time",
  (_, i) => {
    const output = execFileSync(
      process.execPath,
      ["--max-old-space-size=256", "--input-type=module", "--eval", script, String(i)],
      {
        input: JSON.stringify(sources),
        timeout: 60_000,
      },
    );
    expect(JSON.parse(output)).toEqual([
      expect.stringMatching(/at most 256 steps.*\[PO310\]$/),
      expect.stringMatching(/at most 64 deep.*\[PO502\]$/),
      expect.stringMatching(/^.{0,250}\[PO401\]$/),
      'r = "a"',
    ]);
  },
);
