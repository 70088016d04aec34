// Paths, keys and selections: PO3xx to PO5xx.
import { spellIndex } from "../numerals";
import { message, quote } from "./message";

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

export function closureRoot(): string {
  return message(
    "PO311",
    "a closure's path starts at a variable or at `this`. Put this in a `const` first, or select a member with `nameof`.",
  );
}

export function keyNotCarried(key: string, otherStyle: string, itsReaders: string): string {
  return message(
    "PO401",
    "libraries misread the key " +
      quote(key) +
      " in a path of this style. Rename the member, or use `" +
      otherStyle +
      "` if the path is for " +
      itsReaders +
      ".",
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
