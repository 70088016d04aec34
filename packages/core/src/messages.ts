// Every message. Each says what is wrong, then what to write. A code never changes its meaning; docs/errors.md lists them.
import { spellIndex } from "./numerals";
import { spellString } from "./spelling";

const LONGEST_QUOTE: i32 = 60;

function message(code: string, text: string): string {
  return "pathof: " + text + " [" + code + "]";
}

function quote(text: string): string {
  return text.length > LONGEST_QUOTE ? spellString(text.slice(0, LONGEST_QUOTE)) + "..." : spellString(text);
}

// Imports and uses

export function namespaceImport(): string {
  return message(
    "PO101",
    'the macro cannot be used as a namespace. Name what you need: `import { pathof } from "pathof.macro"`.',
  );
}

export function reexport(): string {
  return message("PO102", 'the macro cannot be re-exported. Import it from "pathof.macro" in each file that calls it.');
}

export function dynamicImport(): string {
  return message("PO103", 'the macro cannot be imported at run time. Write `import { pathof } from "pathof.macro"`.');
}

export function requireShape(): string {
  return message(
    "PO104",
    'a `require` of the macro must list plain names. Write `const { pathof } = require("pathof.macro")`.',
  );
}

export function unknownExport(name: string): string {
  return message(
    "PO105",
    "the macro exports no value named " + quote(name) + ". Import `pathof`, `nameof`, `accessorof` or `conditionof`.",
  );
}

export function notCalled(name: string): string {
  return message(
    "PO106",
    "`" + name + "` does not exist at run time, so it cannot be used as a value. Call it where you need its result.",
  );
}

export function unknownMember(owner: string, members: string[]): string {
  const others = members.length === 0 ? "" : " or `" + owner + "." + members.join("`, `" + owner + ".") + "`";
  return message("PO107", "`" + owner + "` has no such member. Call `" + owner + "` itself" + others + ".");
}

export function boundSelectorEscapes(): string {
  return message(
    "PO108",
    "a bound selector must be a `const` that is only called, never exported or passed on. Bind it in each file, or share `type U = Ref<User>` and write `pathof((u: U) => u.name)`.",
  );
}

export function usedInMarkup(name: string): string {
  return message(
    "PO109",
    "`" + name + "` is compiled only in a component's script. Call it there, and use the result in the markup.",
  );
}

// Arguments and selectors

export function wrongArguments(): string {
  return message(
    "PO201",
    "the arguments do not fit. Write `(selector)` or `(selector, options)`, with no spread; an unbound call may put a witness first.",
  );
}

export function badWitness(): string {
  return message(
    "PO202",
    "the witness is never evaluated, so it must be a name, `this` or a plain member chain. Put it in a `const` first.",
  );
}

export function badOptions(): string {
  return message(
    "PO203",
    'the options are not understood. Write the literal `{ case: "camel" }`, `{ case: "pascal" }` or `{ case: "snake" }`.',
  );
}

export function notASelector(): string {
  return message(
    "PO204",
    "this is not a selector that the build can read. Write `u => u.name`, or name a `function` or `const` of this file that is one.",
  );
}

export function selectorReassigned(name: string): string {
  return message(
    "PO205",
    "the selector `" + name + "` is assigned more than once. Declare it once, or write it in the call.",
  );
}

export function selectorParameters(): string {
  return message(
    "PO206",
    "a selector has one plain parameter, with no destructuring, default or rest. Write `u => u.name`.",
  );
}

export function asyncSelector(): string {
  return message("PO207", "a selector never runs, so it cannot be `async` or a generator. Write `u => u.name`.");
}

export function selectorBody(): string {
  return message(
    "PO208",
    "a selector's body is one expression or a lone `return`. Move the other statements out of it.",
  );
}

export function memberTakesNothing(): string {
  return message("PO209", "`nameof.member()` takes no arguments. Remove them, or write `nameof(() => this.name)`.");
}

// Paths

export function noPath(): string {
  return message("PO301", "this selects no member. Select one, as in `u => u.name`.");
}

export function notRooted(): string {
  return message("PO302", "a path must start at the selector's parameter. Write `u => u.name`.");
}

export function callInPath(): string {
  return message("PO303", "a path cannot hold a call. Select `s.save`, not `s.save()`.");
}

export function privateName(): string {
  return message(
    "PO304",
    "no path reaches a `#private` member. Select a public one, or write `nameof(() => this.#name)` for its name.",
  );
}

export function notAChain(): string {
  return message(
    "PO305",
    "a path is a chain of members, with no operator or literal. Write `u => u.name`, and compute outside the selector.",
  );
}

export function badNumber(): string {
  return message("PO306", "an index is a whole number from 0 to 4294967294. Write any other key as a string.");
}

export function keyUsesParameter(): string {
  return message(
    "PO307",
    "a key cannot depend on the selector's parameter, which has no value. Read the key from your data first, then write `u => u.items[key]`.",
  );
}

export function needsSelector(): string {
  return message(
    "PO308",
    "the selector is removed, and its own `this`, `arguments` and name go with it. Use an arrow function, or a variable from outside.",
  );
}

export function runTimePartInNamed(): string {
  return message(
    "PO309",
    "a selector passed by name may hold only static keys and literal values. Write this selector in the call.",
  );
}

export function pathTooLong(limit: i32): string {
  return message("PO310", "a path has at most " + spellIndex(limit) + " steps. Split it, and join the parts.");
}

// Keys

export function keyNotCarried(key: string, otherStyle: string): string {
  return message(
    "PO401",
    "libraries misread the key " +
      quote(key) +
      " in a path of this style. Use `" +
      otherStyle +
      "`, which can carry it.",
  );
}

export function keyNeverCarried(key: string): string {
  return message(
    "PO402",
    "no style of path can safely carry the key " +
      quote(key) +
      ". Rename the member, or use `nameof` for the key alone.",
  );
}

// Selections

export function badSelection(): string {
  return message(
    "PO501",
    "a selection cannot hold a spread, a hole, a method, a computed name or `__proto__`. List each member: `[u.a, u.b]` or `{ a: u.a }`.",
  );
}

export function selectionTooDeep(limit: i32): string {
  return message(
    "PO502",
    "a selection nests at most " + spellIndex(limit) + " deep. Flatten it, or use several calls.",
  );
}

export function severalNotAllowed(name: string): string {
  return message("PO503", "`" + name + "` takes one member here, not several. Call it once for each.");
}

// Names and conditions

export function noName(): string {
  return message("PO601", "an index or a dynamic key has no name. End at a named member, or use `pathof`.");
}

export function outsideMember(): string {
  return message(
    "PO602",
    "`nameof.member()` is not inside a method, getter or setter. Move it into one, or write `nameof(() => this.name)`.",
  );
}

export function computedMember(): string {
  return message(
    "PO603",
    "the enclosing member's name is computed. Give it a plain name, or use that expression here.",
  );
}

export function enumNameLost(): string {
  return message(
    "PO604",
    "SWC replaced this enum member by its value, and its name cannot be recovered. Write `nameof<typeof Color>(c => c.Red)`.",
  );
}

export function nameMayBeChanged(name: string): string {
  return message(
    "PO605",
    "`" +
      name +
      "` may be a name that the React Compiler chose. Give the variable a name of its own, with no `_0` at its end, or run pathof first.",
  );
}

export function notAComparison(operators: string[]): string {
  return message(
    "PO606",
    "a condition is one comparison, with " + operators.join(" ") + ". Write `p => p.level >= min`.",
  );
}

export function valueUsesParameter(): string {
  return message(
    "PO607",
    "a condition's value cannot depend on the selector's parameter. Compare the path with a value from outside.",
  );
}

// Hosts

export function unknownSyntax(): string {
  return message(
    "PO901",
    "this version of SWC encodes the program in a way that swc-plugin-pathof does not know. Update the plugin, or use unplugin-pathof (`withPathof` in Next.js), which does not depend on SWC's format.",
  );
}

export function notParsed(reason: string): string {
  return message(
    "PO902",
    "this file names the macro, but cannot be parsed: " +
      reason +
      ". Fix the syntax or, for syntax that only Babel reads, use pathof.macro/babel.",
  );
}

export function notCompiled(): string {
  return message(
    "PO900",
    [
      "this call was not compiled. Add the line for your toolchain:",
      '  Next.js           export default withPathof(nextConfig), from "unplugin-pathof/next"',
      '  Vite, Vitest      plugins: [pathof()], from "unplugin-pathof/vite"',
      '  other bundlers    plugins: [pathof()], from "unplugin-pathof/rollup", /rolldown, /esbuild, /webpack or /rspack',
      '  SWC, @swc/jest    jsc: { experimental: { plugins: [["swc-plugin-pathof", {}]] } }',
      '  Babel, babel-jest plugins: ["pathof.macro/babel"], or "macros" with babel-plugin-macros',
      "",
    ].join("\n"),
  );
}

export function withCompilerHint(text: string): string {
  const code = text.lastIndexOf(" [");
  const hint =
    " The React Compiler has already rewritten this file. To run pathof first, use `withPathof` of unplugin-pathof/next, or pathof.macro/babel.";
  return text.slice(0, code) + hint + text.slice(code);
}

/** For a host that shows only so many errors of a file. */
export function moreErrors(count: i32): string {
  return "pathof: and " + spellIndex(count) + " more in this file.";
}
