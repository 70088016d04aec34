// A decorator is code, wherever it stands, and it runs outside of what it decorates.
import { fails, gives } from "./case.mjs";

const HEAD = "const at = pathof<Shop>(), seen: unknown[] = [], Log = (x: unknown): any => (seen.push(x), () => {});\n";
const legacy = { typescript: true, decorators: "legacy" };
const standard = { typescript: true, decorators: "standard" };
/** Babel has no decorators on parameters, and refuses them on a field with no code. */
const legacyOfTypeScript = { ...legacy, not: ["macro", "babel"] };
const notInSwc = { not: ["swc"] };

const logs = (name, code, value, options) => gives(name, `${HEAD}${code}\nexport const r = seen`, value, options);
const LOG = "@Log(at(s => s.a))";

export default [
  ...[legacy, standard].flatMap(options => [
    logs(
      `a ${options.decorators} decorator is outside its method`,
      `class Cart { ${LOG} add(at: 1) {} }`,
      ["a"],
      options,
    ),
    logs(`a ${options.decorators} decorator before export`, `${LOG} export class Cart {}`, ["a"], options),
    logs(
      `calls side by side in a ${options.decorators} decorator before export`,
      "@Log([at(s => s.a), at(s => s.b[at(t => t.c)])]) export class Cart {}",
      [["a", "b.c"]],
      options,
    ),
    fails(
      `a bound selector passed to a ${options.decorators} decorator before export`,
      `${HEAD}@Log(«at) export class Cart {}`,
      "PO108",
      { ...options, ...notInSwc },
    ),
    logs(
      `a class's ${options.decorators} decorator is inside the method around it`,
      "({ build() { @Log(nameof.member()) class Cart {} } }).build()",
      ["build"],
      options,
    ),
    logs(
      `a member's ${options.decorators} decorator is inside the method around its class`,
      "({ build() { class Cart { @Log(nameof.member()) add() {} } } }).build()",
      ["build"],
      options,
    ),
  ]),
  logs("a space after a decorator's @", "@ Log(at(s => s.a)) export class Cart {}", ["a"], legacy),
  logs("a decorator on a declared field", `class Cart { ${LOG} declare at: 1 }`, ["a"], legacyOfTypeScript),
  logs("a decorator on an abstract field", `abstract class Cart { ${LOG} abstract at: 1 }`, ["a"], legacyOfTypeScript),
  logs(
    "an abstract field's decorator is inside the method around its class",
    "({ build() { abstract class Cart { @Log(nameof.member()) abstract total: 1 } } }).build()",
    ["build"],
    legacyOfTypeScript,
  ),
  logs(
    "a parameter's decorator is inside the method around its class",
    "({ build() { class Cart { add(@Log(nameof.member()) n: 1) {} } } }).build()",
    ["build"],
    legacyOfTypeScript,
  ),
  ...Object.entries({
    "its parameter": `add(${LOG} at: 1) {}`,
    "another parameter": `add(${LOG} n = 1, at = 2) {}`,
    "a parameter's pattern": `add(${LOG} { at }: any) {}`,
    "a parameter property": `constructor(${LOG} private at: 1) {}`,
  }).map(([name, member]) =>
    logs(`a parameter's decorator is not shadowed by ${name}`, `class Cart { ${member} }`, ["a"], legacyOfTypeScript),
  ),
];
