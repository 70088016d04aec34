// A case is a module that exports `r`, with the value that it must have or the error that it must get.
//
// Unless the code names "pathof.macro" itself, an import of every export goes above it. In a case that fails, « marks
// where each error points. Options:
//   typescript    it has TypeScript syntax beyond `<Shop>`, so it does not also run as JavaScript
//   only          the file kinds that it runs as
//   literal       the output must be `export const r =` and a literal, with nothing else left
//   typed         it type-checks against model.d.ts, and its value must fit its type
//   suggests      code that its first error must quote
//   says          words that its first error must have
//   macroIsBlind  babel-plugin-macros never calls the macro for it, or fails before it does
//   decorators    "legacy", "standard" or "2022-03": how the hosts are to lower them
//   not           the ids of engines whose host cannot compile it, even without the macro
const NAMES = "{ pathof, nameof, accessorof, conditionof }";
const IMPORT = `import ${NAMES} from "pathof.macro";\n`;
const REQUIRE = `const ${NAMES} = require("pathof.macro");\n`;

export const withImport = code => (code.includes("pathof.macro") ? code : IMPORT + code);

export function gives(name, code, value, options) {
  return { name, code: withImport(code), value, ...options };
}

/** `error` is a code, or one for each mark. */
export function fails(name, marked, error, options) {
  const pieces = withImport(marked).split("«");
  const places = pieces.slice(1).map((_, i) => {
    const lines = pieces
      .slice(0, i + 1)
      .join("")
      .split("\n");
    return { line: lines.length, column: lines.at(-1).length };
  });
  return { name, code: pieces.join(""), error: [error].flat(), places, ...options };
}

/** The common case: the code is `export const r = <expression>`. */
export const yields = (name, expression, value, options) =>
  gives(name, `export const r = ${expression}`, value, options);
export const becomes = (name, expression, value, options) =>
  yields(name, expression, value, { literal: true, ...options });
export const refuses = (name, expression, error, options) =>
  fails(name, `export const r = ${expression}`, error, options);

/** The case as each kind of file that can hold it, with every mark in its place. */
export function filesOf({ code, typescript, only }) {
  const script = code.replaceAll("<Shop>", "      ");
  const commonJs = script.replace(IMPORT, REQUIRE).replace("export const r =", "exports.r      =");
  const files = { ts: code, tsx: code, js: script, jsx: script, cjs: commonJs };
  const kinds = only ?? (typescript ? ["ts", "tsx"] : Object.keys(files));
  return kinds
    .filter(kind => kind !== "cjs" || !/\b(?:import |export )/.test(commonJs))
    .map(kind => [`case.${kind}`, files[kind]]);
}
