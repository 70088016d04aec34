// What taking out an import or a binding could disturb.
import { gives } from "./case.mjs";

const REQUIRE = 'const { pathof } = require("pathof.macro");';
const SLOPPY = "return this !== undefined";
const script = { only: ["cjs"] };

export default [
  gives(
    "a pragma above the import, when an unused import follows",
    '/** @jsx make */\nimport { pathof } from "pathof.macro";\nimport { unused } from "./api";\nfunction make(type, props) { return props.n }\nexport const r = <a n={pathof(s => s.a)} />',
    "a",
    { only: ["tsx"] },
  ),
  gives("a string below a require", `${REQUIRE} "use strict"; exports.r = (function () { ${SLOPPY} })()`, true, script),
  gives(
    "a string below a binding",
    `${REQUIRE} function f() { const at = pathof(), to = pathof(); const k = pathof(); 'use strict'; ${SLOPPY} } exports.r = f()`,
    true,
    script,
  ),
  gives(
    "a directive above a binding",
    `${REQUIRE} function f() { "use strict"; const at = pathof(); ${SLOPPY} } exports.r = f()`,
    false,
    script,
  ),
  gives(
    "a binding that ends a function, a case and a namespace",
    "function f() { const at = pathof() } switch (1) { case 1: const to = pathof() } namespace N { export const a = 1; const k = pathof() } export const r = [f(), N.a]",
    [undefined, 1],
    { typescript: true },
  ),
];
