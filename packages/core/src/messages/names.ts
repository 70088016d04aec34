// Names and conditions: PO6xx.
import { message } from "./message";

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
    "SWC replaced this member before the plugin ran, and its name cannot be recovered. Write `nameof<typeof Color>(c => c.Red)`, or set `jsc.experimental.runPluginFirst`.",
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

export function typeHasNoName(): string {
  return message(
    "PO608",
    "`nameof.type` needs one type that has a name, as in `nameof.type<Order>()`. Give any other type an alias first.",
  );
}
