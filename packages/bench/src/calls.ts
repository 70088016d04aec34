import assert from "node:assert";
import { createRequire } from "node:module";
import { swcWith, wasm } from "./hosts";
import { type Contender, race, timed } from "./race";
import type { Row } from "./table";

const require = createRequire(import.meta.url);
const CALLS = 100_000;

/** Each way to say `lines.<i>.qty` or `customer.email`, where the library can. */
const WAYS: Record<string, string> = {
  "pathof, static": "pathof(o => o.customer.email)",
  "ts-simple-nameof, static": "nameof(o => o.customer.email)",
  "typed-path, static": "typedPath().customer.email.$path",
  "pathof, dynamic index": "pathof(o => o.lines[i].qty)",
  "typed-path, dynamic index": 'typedPath().lines[i].qty.$rawPath.join(".")',
};

function contender(expression: string): Contender {
  // The results are stored, so that the engine cannot skip the calls.
  const compiled = swcWith(wasm.pathof)(`const { pathof } = require("pathof.macro");
    function loop(out) { for (let i = 0; i < ${CALLS}; i++) out[i & 1023] = ${expression}; }`);
  const loop: (out: string[]) => void = new Function("nameof", "typedPath", `${compiled}; return loop`)(
    require("ts-simple-nameof").nameof,
    require("typed-path").typedPath,
  );
  const out = Array.from({ length: 1024 }, () => "");
  loop(out);
  assert.match(out[0], /^(customer\.email|lines\.\d+\.qty)$/);
  return timed(() => loop(out));
}

export function calls(): Row[] {
  const times = race(Object.fromEntries(Object.entries(WAYS).map(([name, code]) => [name, contender(code)])), 21, 3);
  return Object.entries(times).map(([name, ms]) => ({
    call: name,
    "against pathof": `${Math.round(ms / times[name.replace(/^[^,]+/, "pathof")])}x`,
    median: `${((ms * 1e6) / CALLS).toFixed(0)} ns`,
  }));
}
