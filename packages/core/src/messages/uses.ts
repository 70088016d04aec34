// Imports and uses: PO1xx.
import { message, quote } from "./message";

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

function boundSelectorMisused(text: string): string {
  return message("PO108", text);
}

export function boundSelectorEscapes(): string {
  return boundSelectorMisused(
    "a bound selector must be a `const` that is only called or, from `pathof`, read as in `at.name`: never exported, destructured or passed on. If a hook lists it as a dependency, take it out of the list and move the `const` to the top of the file. For several files, bind it in each, or share `type U = Ref<User>` and write `pathof((u: U) => u.name)`.",
  );
}

export function keyNotRead(): string {
  return boundSelectorMisused(
    "a bound selector's member is a path, which can only be read: never called, assigned or deleted. Write `at.name` as a value, and choose a style where you bind: `pathof.bracket<User>()`.",
  );
}

function pastOneKey(text: string): string {
  return message("PO110", text);
}

export function furtherMember(call: string): string {
  return pastOneKey("a bound selector gives one key as a member, and no more. Write `" + call + "`.");
}

export function methodOfMember(call: string): string {
  return pastOneKey(
    "a bound selector gives a path, not the data at that path. Call this method on your data. For the path alone, write `" +
      call +
      "`.",
  );
}
