// Arguments and selectors: PO2xx.
import { message } from "./message";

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

export function typeTakesNothing(): string {
  return message("PO210", "`nameof.type` takes a type, and no arguments. Write `nameof.type<Order>()`.");
}

export function memberTakesNothing(): string {
  return message("PO209", "`nameof.member()` takes no arguments. Remove them, or write `nameof(() => this.name)`.");
}
